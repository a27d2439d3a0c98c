#pragma once

#include "yonder/terrain/drainage/erosion.hpp"
#include "yonder/terrain/drainage/guided/guide.hpp"

namespace yonder {

/// Where guided land meets the sea: the rules that every stage of a guided network shares.
class Shoreline {
public:
    static constexpr float kLowestLand = 0.6F;

    Shoreline(const Erosion& erosion, Guide::Traits traits) : erosion_(erosion), traits_(traits) {}

    [[nodiscard]] const Erosion& erosion() const { return erosion_; }
    [[nodiscard]] float sea() const { return traits_.sea; }
    [[nodiscard]] bool isUnderTheSea(const Node& node) const { return node.surface() < sea(); }

    /// Whether water that reaches a node of rough land has reached the sea.
    [[nodiscard]] bool isSeaInTheRough(const Node& node) const {
        if (!node.isGuided()) return isUnderTheSea(node);
        return node.shore < 0 || (node.down == kNowhere && node.wet && !node.isInLake());
    }

    [[nodiscard]] float bedAt(float shore) const {
        constexpr float kShelf = 0.08F, kShallowest = 0.4F;
        return sea() - std::clamp(-shore * kShelf, kShallowest, traits_.deepest);
    }

    /// How steeply the ground rises from the sea, where no stream has cut it.
    [[nodiscard]] float slopeAt(const Node& node) const {
        constexpr float kOfAGully = 2.1F;
        return erosion_.slope(kOfAGully, node.uplift);
    }

    /// About how high carving leaves a node, estimated from its distance to the coast alone.
    [[nodiscard]] float highestNear(const Node& node) const {
        constexpr float kMeanShare = 0.7F;
        return sea() + kLowestLand + node.shore * slopeAt(node) * kMeanShare;
    }

    /// Turns a node into sea bed.
    void sink(Node& node) const {
        node = {.rock = bedAt(node.shore),
                .floor = bedAt(node.shore),
                .uplift = node.uplift,
                .shore = node.shore,
                .basin = node.basin,
                .wet = true,
                .clearance = 0};
        node.size = node.sizeBelow = 1;
    }

    /// Keeps a node of rough land above the sea. Rough land covers the sea too, and stands high there, so that any
    /// islet can be carved out of it.
    void roughen(Node& node) const {
        if (node.ground() < sea() + kLowestLand) node.rock = sea() + kLowestLand;
        node.floor = std::max(node.floor, sea() + kLowestLand);
    }
    [[nodiscard]] static float roughUplift(const GuideSample& guideSample) {
        return guideSample.shore < 0 ? 1 : guideSample.uplift;
    }

private:
    const Erosion& erosion_;
    Guide::Traits traits_;
};

}  // namespace yonder
