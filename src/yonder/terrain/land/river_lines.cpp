#include "yonder/terrain/land/river_lines.hpp"

#include "yonder/terrain/drainage/nodes_in.hpp"

namespace yonder {
namespace {

class RiverTracer {
public:
    RiverTracer(const DrainedRelief& drainage, const Grid<2>& grid, int level, std::span<float> widths)
        : drainage_(drainage), grid_(grid), widths_(widths), nodes_(drainage.network()), depth_(depthForLevel(level)) {}

    void trace(NodeKey key) {
        constexpr float kPointsToASquare = 3;
        const Erosion& erosion = drainage_.network().erosion();
        const Node upper = *nodes_.find(key);
        const Reach reach(erosion, drainage_.network().seed(), key, nodes_.find(key));
        const int parts = 1 << (depth_ - key.depth);
        const float length = spacingAt(depth_);
        const int points = static_cast<int>(length * kPointsToASquare / static_cast<float>(grid_.step)) + 1;
        for (int part = 0; part < parts; ++part) {
            const float start = static_cast<float>(part) * length;
            std::optional<bool> runs;  // Asking makes fine tiles, so that waits until the grid is reached.
            Square from = squareAt(reach, start);
            for (int point = 1; point <= points; ++point) {
                const float along = start + length * static_cast<float>(point) / static_cast<float>(points);
                const Square to = squareAt(reach, along);
                if (isNearTheGrid(from, to)) {
                    if (!runs) runs = !isDrowned(key.at(depth_).toward(upper.down, part), upper.down);
                    if (*runs) join(from, to, widthAt(reach, along));
                }
                from = to;
            }
        }
    }

private:
    using Square = std::array<std::int64_t, 2>;

    [[nodiscard]] Square squareAt(const Reach& reach, float along) const {
        const ColumnPos place = drainage_.bending().placeOf(reach.spotAt(along));
        return {floorDiv(place.x - grid_.origin[0] + grid_.step / 2, grid_.step),
                floorDiv(place.z - grid_.origin[1] + grid_.step / 2, grid_.step)};
    }

    [[nodiscard]] bool isNearTheGrid(Square a, Square b) const {
        return std::max(a[0], b[0]) >= 0 && std::min(a[0], b[0]) < grid_.size[0] && std::max(a[1], b[1]) >= 0 &&
               std::min(a[1], b[1]) < grid_.size[1];
    }

    /// Whether an edge lies wholly in a lake or the sea.
    bool isDrowned(NodeKey key, Heading down) {
        const Node* upper = nodes_.find(key);
        const auto isUnder = [&](const Node& node) { return node.isInLake() || node.ground() < drainage_.flood(); };
        return isUnder(*upper) && isUnder(upper[NodeTile::stride(down)]);
    }

    float widthAt(const Reach& reach, float along) {
        const float height = std::max(reach.levelAt(nodes_, depth_, {along, 0}).height - drainage_.flood(), 0.0F);
        const float half = drainage_.network().erosion().halfWidthOfRiver(reach.sizeAt(along));
        return 2 *
               std::clamp(half * Erosion::estuaryWidening(height), Erosion::kLeastHalfWidth, Erosion::kWidestHalfWidth);
    }

    /// Square by square, each beside the last.
    void join(Square at, Square to, float width) {
        for (;;) {
            if (isNearTheGrid(at, at)) {
                float& value = widths_[at[1] * grid_.size[0] + at[0]];
                value = std::max(value, width);
            }
            if (at == to) return;
            const std::size_t axis = std::abs(to[0] - at[0]) >= std::abs(to[1] - at[1]) ? 0 : 1;
            at[axis] += to[axis] > at[axis] ? 1 : -1;
        }
    }

    const DrainedRelief& drainage_;
    const Grid<2>& grid_;
    std::span<float> widths_;
    NodeReader nodes_;
    int depth_;
};

}  // namespace

void traceRivers(const DrainedRelief& drainage, const Grid<2>& grid, int level, std::span<float> widths) {
    const ColumnPos first{grid.origin[0], grid.origin[1]};
    const Area area{first, {first.x + (grid.size[0] - 1) * grid.step, first.z + (grid.size[1] - 1) * grid.step}};
    RiverTracer tracer(drainage, grid, level, widths);
    for (const NodeKey key : nodesIn(drainage.network(), drainage.bending(), area.grown(grid.step / 2 + 1),
                                     std::min(depthForLevel(level), kReachDepth), startsAReach))
        tracer.trace(key);
}

}  // namespace yonder
