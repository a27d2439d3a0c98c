#include "yonder/terrain/drainage/guided/tile_guidance.hpp"

namespace yonder {
namespace {

constexpr int kLastPainted = 6;  // At finer depths, nodes are closer together than the smallest brush is wide.

}  // namespace

bool TileGuidance::isNeeded(const Guide& guide, const NodeTile& parent, NodeKey corner, NodeWindow window) {
    bool needed = false;
    window.inParentOf(corner).each([&](int u, int v) { needed = needed || parent.at(u, v).isGuided(); });
    return needed || (corner.depth <= kReachDepth && guide.isDrawnNear(corner));
}

TileGuidance::TileGuidance(const Guide& guide, const Shoreline& shoreline, const NodeTile& parent, NodeKey corner,
                           NodeWindow window)
    : shoreline_(shoreline),
      wide_(window.grown(1)),
      spacing_(spacingAt(corner.depth)),
      isRough_(corner.depth <= kReachDepth),
      readsPaint_(corner.depth <= kLastPainted && guide.isDrawnNear(corner)),
      guideSamples_(wide_.size()) {
    std::vector<NodeKey> keys;
    wide_.each([&](int u, int v) {
        const auto end = [&](int way) -> const Node& {
            const Heading along = edgeThrough(u, v);
            return oldNode(parent, corner, u + way * kStepU[along], v + way * kStepV[along]);
        };
        const bool isNew = ((u | v) & 1) != 0;
        if (isRough_ ||
            (isNew && (end(1).isGuided() || end(-1).isGuided()) && (readsPaint_ || isNearCoast(end(1), end(-1)))))
            keys.push_back({corner.u + u, corner.v + v, corner.depth});
    });
    const std::vector<GuideSample> guideSamples = guide.read(keys);
    for (std::size_t i = 0; i < keys.size(); ++i)
        guideSamples_[wide_.indexOf(static_cast<int>(keys[i].u - corner.u), static_cast<int>(keys[i].v - corner.v))] =
            guideSamples[i];
}

bool TileGuidance::isNearCoast(const Node& a, const Node& b) const {
    if (!a.isGuided() || !b.isGuided()) return true;  // An unguided node has no distance to the coast.
    return (a.shore < 0) != (b.shore < 0) ||
           std::min(std::abs(a.shore), std::abs(b.shore)) < Guide::kCoastalEdges * spacing_;
}

void TileGuidance::begin(int u, int v, Neighbours around, Node& node) const {
    const std::optional<GuideSample>& guideSample = guideSamples_[wide_.indexOf(u, v)];
    if (isRough_ && guideSample && !node.isGuided() &&
        std::none_of(around.begin(), around.end(), [](const Node* other) { return other->isGuided(); })) {
        node.clearance = guideSample->drawnClearance;
        if (!guideSample->isNearDrawing) return;
    }
    const bool isNew = ((u | v) & 1) != 0;
    if (guideSample && (isRough_ || guideSample->isPainted || isNearCoast(*around[0], *around[1]))) {
        node.shore = guideSample->shore;
        node.clearance = guideSample->clearance;
        node.uplift = isRough_ ? Shoreline::roughUplift(*guideSample) : guideSample->uplift;
    } else if (isNew) {
        node.shore = (around[0]->shore + around[1]->shore) * 0.5F;
    }
}

void TileGuidance::finishStream(const Node& upper, const Node& lower, Node& node) const {
    constexpr float kSag = 0.85F;
    if (!node.isGuided()) return;
    if (isRough_) return shoreline_.roughen(node);
    if (node.lake > shoreline_.sea()) return;
    if (!node.wet && node.shore < 0) return shoreline_.sink(node);
    // A river keeps its level across a strait that was too narrow to turn it, and goes on once it is in the sea.
    if (!shoreline_.isUnderTheSea(lower) || shoreline_.isUnderTheSea(upper)) return;
    const float height = (upper.ground() - shoreline_.sea()) * saturate(node.shore / std::max(upper.shore, 1.0F));
    const float level = node.shore < 0 ? shoreline_.bedAt(node.shore)
                                       : shoreline_.sea() + std::max(height * kSag, Shoreline::kLowestLand / 2);
    // The bed of a lake may be under the node below, and std::clamp is undefined when its bounds cross.
    node.rock = node.floor = std::min(std::max(level, lower.ground()), upper.ground());
}

void TileGuidance::finishRidge(Neighbours around, std::span<const Heading> headings, std::uint64_t dice,
                               Node& node) const {
    constexpr float kLeastShare = 0.3F, kMostShare = 0.85F, kSteepest = 1.25F, kLeastCap = 0.12F;
    if (!node.isGuided()) return;
    if (isRough_) return shoreline_.roughen(node);
    if (node.lake > shoreline_.sea()) return;
    if (node.shore < 0) return shoreline_.sink(node);
    const auto touching = around.first(headings.size());
    const auto sea = std::find_if(touching.begin(), touching.end(),
                                  [&](const Node* other) { return shoreline_.isUnderTheSea(*other); });
    if (sea == touching.end()) return;

    // Beside the sea a ridge rises from the coast, and not from the sea bed. Without that, an islet would have no hill.
    const float start = shoreline_.sea() + Shoreline::kLowestLand / 2, slope = shoreline_.slopeAt(node);
    const float run = std::min(node.shore, spacing_);
    const float lowest = start + run * slope * mix(kLeastShare, kMostShare, rollOf(dice, 2));
    const float highest = start + node.shore * std::max(slope * kSteepest, kLeastCap);
    node.rock = std::clamp(node.rock, lowest, std::max(highest, lowest));
    node.floor = std::clamp(node.floor, start, std::max(highest, start));
    node.wet = false;
    node.down = headings[sea - touching.begin()];
    node.sizeBelow = spacing_ * 1e-3F;
    node.size = node.sizeBelow * 0.1F;
}

void TileGuidance::finishKept(Node& node) const {
    if (node.isGuided() && isRough_) shoreline_.roughen(node);
}

}  // namespace yonder
