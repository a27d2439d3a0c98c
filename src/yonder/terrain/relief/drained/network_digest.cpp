// How drained land tells whether an edit has changed the ground that some work has read.

#include <bit>
#include <bitset>

#include "yonder/terrain/relief/drained/drained_relief.hpp"

namespace yonder {
namespace {

/// The smallest window that holds the nodes at and beside the cells.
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

/// A digest of the coarse nodes and the strokes that the cells are made from. It needs no tile past kReachDepth.
Digest digestOfSources(const DrainageModel& model, NodeReader& reader, const CellSet& all, Digest digest) {
    for (const CellSet::Tile& cells : all.tiles()) {
        NodeKey corner = cells.corner;
        NodeWindow window = windowOf(cells);
        for (; corner.depth > kReachDepth; corner = NodeTile::parentOf(corner)) window = window.inParentOf(corner);
        const NodeTile& tile = reader.open(corner, window);
        digest.add(window.digestIn(tile));
        if (corner != cells.corner) digest.add(model.digestOfGuidance(corner, tile, window));
    }
    return digest;
}

}  // namespace

ReliefDigest DrainedRelief::digestOf(const ReadSet& reads) const {
    NodeReader reader(rivers_.network());
    const Digest reaches = digestOfReaches(reader, reads.cells.reaches);
    return {.ground = digestOfNodes(rivers_.network(), reads.cells.nodes, reaches),
            .wholeWorld = model_->identity(),
            .sources = digestOfSources(*model_, reader, reads.cells.nodes, reaches)};
}

/// The quickest test comes first: the same network, then the same coarse nodes and strokes, and last the nodes
/// themselves, which may have to be made.
bool DrainedRelief::matches(const ReadSet& reads, ReliefDigest& digest) const {
    if (digest.wholeWorld == model_->identity()) return true;
    NodeReader reader(rivers_.network());
    const Digest reaches = digestOfReaches(reader, reads.cells.reaches);
    const Digest sources = digestOfSources(*model_, reader, reads.cells.nodes, reaches);
    if (sources != digest.sources && digestOfNodes(rivers_.network(), reads.cells.nodes, reaches) != digest.ground)
        return false;
    digest.wholeWorld = model_->identity();
    digest.sources = sources;
    return true;
}

}  // namespace yonder
