#pragma once

#include <memory>

#include "yonder/reuse/stroke_change.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

/// A view's passage from one world to the next, while its stacks are renewed where they stand.
class WorldTransition {
public:
    explicit WorldTransition(std::shared_ptr<const Terrain> terrain) : latest_(std::move(terrain)), oldest_(latest_) {}

    /// Makes `next` the latest world, if it differs only by strokes or the ground around `eye` has hardly moved.
    /// Otherwise the two could not be drawn side by side: it changes nothing, and returns false.
    bool begin(std::shared_ptr<const Terrain> next, ColumnPos eye);

    /// No stack of an earlier world is left.
    void finish();

    [[nodiscard]] const std::shared_ptr<const Terrain>& latest() const { return latest_; }

    /// How many times as urgent as usual a stack's renewal is. What is under the brush goes first.
    [[nodiscard]] double focusOn(StackKey key) const;

    /// Whether the brush was so wide that coarse stacks should show the change first.
    [[nodiscard]] bool needsPreview() const { return needsPreview_; }

private:
    std::shared_ptr<const Terrain> latest_;
    std::shared_ptr<const Terrain> oldest_;  ///< That some stack may still show.
    std::optional<Area> brushed_;
    bool needsPreview_ = false;
};

}  // namespace yonder
