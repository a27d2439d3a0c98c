#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {
namespace {

constexpr float kCellArea = kTrunkSpacing * 1e-3F * kTrunkSpacing * 1e-3F * kRowShare;  // In square kilometres.

/// A trunk node with the values that do not depend on the nodes below it. `cells` cells drain through it.
Node trunkNode(const Erosion& erosion, const Basins::Entry& entry, int cells) {
    Node node;
    node.uplift = entry.crust.uplift;
    node.clearance = entry.crust.clearance;
    node.gorge = smoothStep(0.12F, -0.12F, mix(0.12F, 0.88F, rollOf(entry.dice, 3)) - erosion.settings.gorges);
    node.size = std::sqrt((static_cast<float>(cells) - 0.6F) * kCellArea);
    node.sizeBelow = std::sqrt((static_cast<float>(cells) + 0.4F) * kCellArea);
    node.down = entry.down;
    node.wet = erosion.carriesWater(node.size);
    return node;
}

/// Makes an outlet into sea bed, or the bed of a lake with no outflow.
void placeOutlet(const Erosion& erosion, const Basins::Entry& entry, Node& node) {
    node.basin = static_cast<std::uint16_t>(entry.dice >> 48);
    node.rock = node.floor = entry.crust.base;
    erosion.fillValley(node, 0);
    if (entry.crust.base < 0) return;
    constexpr float kLeastLevel = 12, kLiftedShare = 0.15F;
    const float level = kLeastLevel + entry.crust.base + erosion.ceiling * kLiftedShare * node.uplift;
    erosion.scoopLake(node, level, kTrunkSpacing, 1);
}

void placeAbove(const Erosion& erosion, const Basins::Entry& entry, const Node& below, Node& node) {
    constexpr float kShareOfBase = 0.5F, kLeastRise = 0.5F, kLowestLake = 6, kLakeShare = 0.3F;
    const float start = std::max(below.surface(), 0.0F);
    // Headwaters are steeper than the law says, and large rivers gentler, so that massifs stand between deep valleys.
    const float contrast = mix(0.35F, 1.7F, smoothStep(7, 1.5F, node.sizeBelow));
    const float rise = kTrunkSpacing * erosion.slope(Erosion::steepnessOf(node.sizeBelow) * contrast, node.uplift);
    const float room = std::max(erosion.ceiling - start, 0.0F);
    const float level = start + kLeastRise + rise * room / (rise + erosion.ceiling + 1);
    node.basin = below.basin;
    node.rock = node.floor = std::max(level, entry.crust.base * kShareOfBase);
    erosion.fillValley(node, (node.floor - start) / kTrunkSpacing);
    if (node.wet && !below.isInLake() && start > kLowestLake && node.hasRoomForLake(kTrunkSpacing) &&
        rollOf(entry.dice, 4) < erosion.settings.lakes * kLakeShare * node.uplift)
        erosion.scoopLake(node, start, kTrunkSpacing, rollOf(entry.dice, 0));
}

}  // namespace

void raiseTrunks(const Erosion& erosion, const Basins& basins, NodeKey corner, NodeTile& tile) {
    const auto below = [&](std::int32_t index) { return index + basins.stride(basins.entries[index].down); };

    std::vector<int> cells(basins.entries.size(), 1);
    for (auto index = basins.upstream.rbegin(); index != basins.upstream.rend(); ++index) {
        if (basins.entries[*index].down != kNowhere) cells[below(*index)] += cells[*index];
    }

    // Nodes are made only for the basins that the tile touches.
    std::vector<Node> nodes;
    nodes.reserve(basins.upstream.size());
    std::vector<std::size_t> nodeOf(basins.entries.size());
    for (const std::int32_t index : basins.upstream) {
        const Basins::Entry& entry = basins.entries[index];
        Node node = trunkNode(erosion, entry, cells[index]);
        entry.down == kNowhere ? placeOutlet(erosion, entry, node)
                               : placeAbove(erosion, entry, nodes[nodeOf[below(index)]], node);
        nodeOf[index] = nodes.size();
        nodes.push_back(node);
    }

    NodeWindow().each([&](int u, int v) {
        tile.at(u, v) = nodes[nodeOf[basins.indexOf({corner.u + u, corner.v + v, 0})]];
    });
}

}  // namespace yonder
