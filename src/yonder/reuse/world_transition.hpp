#pragma once

#include <memory>

#include "yonder/reuse/stroke_change.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

/// Tracks a view's change from one world to the next, while its stacks are replaced one at a time. Until that is done,
/// stacks of several worlds are drawn side by side.
class WorldTransition {
public:
    explicit WorldTransition(std::shared_ptr<const Terrain> terrain) : latest_(std::move(terrain)), oldest_(latest_) {}

    /// Makes `next` the latest world, if it differs only by strokes or the ground around `eye` has hardly moved.
    /// Otherwise stacks of the two worlds could not be drawn side by side, so this changes nothing and returns false.
    bool begin(std::shared_ptr<const Terrain> next, ColumnPos eye);

    /// Call this once no stack of an earlier world is left.
    void finish();

    [[nodiscard]] const std::shared_ptr<const Terrain>& latest() const { return latest_; }

    /// The factor by which to multiply the urgency of updating a stack. Stacks under the brush go first.
    [[nodiscard]] double focusOn(StackKey key) const;

    /// Whether the brush was so wide that coarse stacks should show the change first.
    [[nodiscard]] bool needsPreview() const { return needsPreview_; }

private:
    std::shared_ptr<const Terrain> latest_;
    std::shared_ptr<const Terrain> oldest_;  ///< The oldest world that some stack may still show.
    std::optional<Area> brushed_;
    bool needsPreview_ = false;
};

}  // namespace yonder
