#include "yonder/terrain/topography/dependency_digest.hpp"

#include <bit>
#include <bitset>
#include "yonder/terrain/topography/levelling.hpp"

namespace yonder {
namespace {

/// Holds the nodes at and beside the cells.
NodeWindow windowOf(const CellSet::Tile& cells) {
    NodeWindow window{0, NodeTile::kCells, 0, 0};
    std::uint32_t columns = 0;
    for (int v = 0; v < NodeTile::kCells; ++v) {
        if (cells.rows[v] == 0) continue;
        columns |= cells.rows[v];
        window.firstV = std::min(window.firstV, v);
        window.lastV = v;
    }
    window.firstU = std::countr_zero(columns);
    window.lastU = NodeTile::kCells - 1 - std::countl_zero(columns);
    return window.grown(1);
}

Digest digestOfNodes(NodeReader& reader, const CellSet::Tile& cells) {
    const NodeWindow window = windowOf(cells);
    const NodeTile& tile = reader.open(cells.corner, window);
    Digest digest;
    for (int v = window.firstV; v <= window.lastV; ++v) {
        std::uint64_t bits = 0;  // Bit 0 is the node before the tile's first.
        for (int row = std::max(v - 1, 0); row <= std::min(v + 1, NodeTile::kCells - 1); ++row) bits |= cells.rows[row];
        for (bits |= bits << 1 | bits << 2; bits != 0; bits &= bits - 1)
            digest.add(tile.at(std::countr_zero(bits) - 1, v).shapeHash());
    }
    return digest;
}

Digest digestOfReaches(NodeReader& reader, const CellSet& all) {
    Digest digest;
    for (const CellSet::Tile& cells : all.tiles()) {
        const TileReaches& reaches = reader.reachesOf(cells.corner);
        std::bitset<NodeTile::kSide * NodeTile::kSide> seen;
        for (int v = 0; v < NodeTile::kCells; ++v) {
            for (std::uint32_t bits = cells.rows[v]; bits != 0; bits &= bits - 1) {
                for (const bool upperHalf : {false, true}) {
                    for (const std::uint16_t number : reaches.around(std::countr_zero(bits), v, upperHalf)) {
                        if (!seen[number]) digest.add(reaches[number].digest());
                        seen[number] = true;
                    }
                }
            }
        }
    }
    return digest;
}

Digest digestOfNodes(const Network& network, const CellSet& all, Digest digest) {
    constexpr int kFewNodes = 100;
    NodeReader dense(network), sparse(network, Reading::Sparse);
    for (const CellSet::Tile& cells : all.tiles())
        digest.add(digestOfNodes(windowOf(cells).size() < kFewNodes ? sparse : dense, cells));
    return digest;
}

/// It needs no tile past kReachDepth.
Digest digestOfSources(const Watershed& watershed, NodeReader& reader, const CellSet& all, Digest digest) {
    for (const CellSet::Tile& cells : all.tiles()) {
        NodeKey corner = cells.corner;
        NodeWindow window = windowOf(cells);
        for (; corner.depth > kReachDepth; corner = NodeTile::parentOf(corner)) window = window.inParentOf(corner);
        const NodeTile& tile = reader.open(corner, window);
        digest.add(window.digestIn(tile));
        if (corner != cells.corner) digest.add(watershed.digestOfGuidance(corner, tile, window));
    }
    return digest;
}

Digest digestOfDrawn(const Landscape& land, const ReadSet& trail) {
    Digest digest;
    for (const Area& area : trail.areas) {
        digest.add(land.sketch().digestOfPlants(area));
        digest.add(land.levelling() != nullptr ? land.levelling()->digestIn(area) : Digest());
        if (land.drainage() == nullptr) digest.add(land.sketch().digestOfLand(area));
    }
    return digest;
}

}  // namespace

DependencyDigest::DependencyDigest(const Landscape& land, ReadSet trail)
    : trail_(std::move(trail)), drawn_(digestOfDrawn(land, trail_)) {
    if (land.drainage() == nullptr) return;
    NodeReader reader(land.drainage()->network());
    const Digest reaches = digestOfReaches(reader, trail_.cells.reaches);
    watershed_ = land.drainage()->watershed()->identity();
    sources_ = digestOfSources(*land.drainage()->watershed(), reader, trail_.cells.nodes, reaches);
    nodes_ = digestOfNodes(reader.network(), trail_.cells.nodes, reaches);
}

bool DependencyDigest::holdsIn(const Landscape& land) {
    if (digestOfDrawn(land, trail_) != drawn_) return false;
    if (land.drainage() == nullptr || land.drainage()->watershed()->identity() == watershed_) return true;
    NodeReader reader(land.drainage()->network());
    const Digest reaches = digestOfReaches(reader, trail_.cells.reaches);
    const Digest sources = digestOfSources(*land.drainage()->watershed(), reader, trail_.cells.nodes, reaches);
    if (sources != sources_ && digestOfNodes(reader.network(), trail_.cells.nodes, reaches) != nodes_) return false;
    watershed_ = land.drainage()->watershed()->identity();
    sources_ = sources;
    return true;
}

}  // namespace yonder
