#include "yonder/exports/luanti/nodes.hpp"

#include <algorithm>
#include "yonder/exports/falling_blocks.hpp"

namespace yonder::luanti {
namespace {

template <class Visit>
void forEachNode(const NodeBox& box, Visit visit) {
    for (int y = box.min.y; y < box.end.y; ++y) {
        for (int z = box.min.z; z < box.end.z; ++z) {
            for (int x = box.min.x; x < box.end.x; ++x) visit(NodePos{x, y, z});
        }
    }
}

void copyRegion(const Terrain& terrain, const Region& region, const NodeBox& box, std::vector<Block>& nodes) {
    const NodeBox place = placeOf(region), part = box.within(place);
    if (part.isEmpty()) return;
    const NodePos size = part.size();
    const BlockPos min{region.min.x + (part.min.x - place.min.x), part.min.y,
                       region.min.z + (place.end.z - part.end.z)};
    const std::vector<Block> blocks = readBlocks(terrain, {min, {size.x, size.y, size.z}}, replaceFallingBlocks);
    const Block* row = blocks.data();
    for (int y = part.min.y; y < part.end.y; ++y) {
        for (int z = part.end.z - 1; z >= part.min.z; --z, row += size.x)
            std::copy_n(row, size.x, &nodes[box.index({part.min.x, y, z})]);
    }
}

void wallInWater(const NodeBox& place, const NodeBox& box, std::vector<Block>& nodes) {
    const auto wall = [&](const NodeBox& side, int east, int north) {
        forEachNode(side.within(box.grownBy(-1)), [&](NodePos node) {
            if (nodes[box.index(node)] == Block::Water)
                nodes[box.index({node.x + east, node.y, node.z + north})] = Block::Window;
        });
    };
    const auto [min, end] = place;
    wall({min, {min.x + 1, end.y, end.z}}, -1, 0);
    wall({{end.x - 1, min.y, min.z}, end}, 1, 0);
    wall({min, {end.x, end.y, min.z + 1}}, 0, -1);
    wall({{min.x, min.y, end.z - 1}, end}, 0, 1);
}

}  // namespace

NodeBox NodeBox::grownBy(int margin) const {
    return {{min.x - margin, min.y - margin, min.z - margin}, {end.x + margin, end.y + margin, end.z + margin}};
}

NodeBox NodeBox::within(const NodeBox& other) const {
    return {{std::max(min.x, other.min.x), std::max(min.y, other.min.y), std::max(min.z, other.min.z)},
            {std::min(end.x, other.end.x), std::min(end.y, other.end.y), std::min(end.z, other.end.z)}};
}

NodeBox placeOf(const Region& region) {
    const NodePos size{static_cast<int>(region.size.x), static_cast<int>(region.size.y),
                       static_cast<int>(region.size.z)};
    const NodePos min{-size.x / 2, static_cast<int>(region.min.y), -size.z / 2};
    return {min, {min.x + size.x, min.y + size.y, min.z + size.z}};
}

std::vector<Block> readNodes(const Terrain& terrain, const Region& region, const NodeBox& box) {
    const NodeBox place = placeOf(region);
    std::vector<Block> nodes(box.volume());
    copyRegion(terrain, region, box, nodes);
    wallInWater(place, box, nodes);
    const NodeBox floor{{place.min.x, place.min.y - 1, place.min.z}, {place.end.x, place.min.y, place.end.z}};
    forEachNode(floor.within(box), [&](NodePos node) { nodes[box.index(node)] = Block::Stone; });
    return nodes;
}

}  // namespace yonder::luanti
