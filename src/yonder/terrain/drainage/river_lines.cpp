#include "yonder/terrain/drainage/river_lines.hpp"

#include "yonder/terrain/drainage/nodes_in.hpp"
#include "yonder/terrain/drainage/valleys.hpp"

namespace yonder {
namespace {

/// Whether an edge lies wholly in a lake or the sea.
bool isDrowned(const RiverNetwork& rivers, NodeReader& nodes, NodeKey key, Heading down) {
    const Node* upper = nodes.find(key);
    const auto isUnder = [&](const Node& node) { return node.isInLake() || node.ground() < rivers.flood(); };
    return isUnder(*upper) && isUnder(upper[NodeTile::stride(down)]);
}

/// The level and width of a reach, `along` blocks down. The result's `place` is not set.
RiverPoint waterOfReach(const RiverNetwork& rivers, NodeReader& nodes, int depth, const Reach& reach, float along) {
    const float height = std::max(reach.levelAt(nodes, depth, {along, 0}).height - rivers.flood(), 0.0F);
    const float half = rivers.network().erosion().halfWidthOfRiver(reach.sizeAt(along));
    const float widened = half * Erosion::estuaryWidening(height);
    return {{}, height, 2 * std::clamp(widened, Erosion::kLeastHalfWidth, Erosion::kWidestHalfWidth)};
}

class RiverTracer {
public:
    RiverTracer(const RiverNetwork& rivers, const Grid<2>& grid, int level, std::span<float> widths)
        : rivers_(rivers), grid_(grid), widths_(widths), nodes_(rivers.network()), depth_(depthForLevel(level)) {}

    void trace(NodeKey key) {
        constexpr float kPointsToASquare = 3;
        const Heading down = nodes_.find(key)->down;
        const Reach reach = rivers_.reachFrom(nodes_, key);
        const int parts = 1 << (depth_ - key.depth);
        const float length = spacingAt(depth_);
        const int points = static_cast<int>(length * kPointsToASquare / static_cast<float>(grid_.step)) + 1;
        for (int part = 0; part < parts; ++part) {
            const float start = static_cast<float>(part) * length;
            // Whether this part is above water. Finding out makes fine tiles, so it waits until the line reaches the
            // grid.
            std::optional<bool> runs;
            Square from = squareAt(reach, start);
            for (int point = 1; point <= points; ++point) {
                const float along = start + length * static_cast<float>(point) / static_cast<float>(points);
                const Square to = squareAt(reach, along);
                if (isNearTheGrid(from, to)) {
                    if (!runs) runs = !isDrowned(rivers_, nodes_, key.at(depth_).toward(down, part), down);
                    if (*runs) join(from, to, waterOfReach(rivers_, nodes_, depth_, reach, along).width);
                }
                from = to;
            }
        }
    }

private:
    using Square = std::array<std::int64_t, 2>;

    [[nodiscard]] Square squareAt(const Reach& reach, float along) const {
        const ColumnPos place = rivers_.placeOn(reach, along);
        return {floorDiv(place.x - grid_.origin[0] + grid_.step / 2, grid_.step),
                floorDiv(place.z - grid_.origin[1] + grid_.step / 2, grid_.step)};
    }

    [[nodiscard]] bool isNearTheGrid(Square a, Square b) const {
        return std::max(a[0], b[0]) >= 0 && std::min(a[0], b[0]) < grid_.size[0] && std::max(a[1], b[1]) >= 0 &&
               std::min(a[1], b[1]) < grid_.size[1];
    }

    /// Marks the squares from `at` to `to`, each beside the last.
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

    const RiverNetwork& rivers_;
    const Grid<2>& grid_;
    std::span<float> widths_;
    NodeReader nodes_;
    int depth_;
};

}  // namespace

std::vector<std::vector<RiverPoint>> linesOfReach(const RiverNetwork& rivers, NodeKey key) {
    NodeReader nodes(rivers.network(), Reading::Sparse);
    const Heading down = nodes.find(key)->down;
    const Reach reach = rivers.reachFrom(nodes, key);
    const auto pointAt = [&](int edges) {
        const float along = static_cast<float>(edges) * spacingAt(kFinestDepth);
        RiverPoint point = waterOfReach(rivers, nodes, kFinestDepth, reach, along);
        // The last point of a reach is exactly the first point of the next.
        point.place = along == 0                ? rivers.placeOf(key)
                      : along == reach.length() ? rivers.placeOf(key.toward(down))
                                                : rivers.placeOn(reach, along);
        return point;
    };
    std::vector<std::vector<RiverPoint>> lines;
    bool runs = false;
    for (int edge = 0; edge < 1 << (kFinestDepth - kReachDepth); ++edge) {
        const bool ran = std::exchange(runs, !isDrowned(rivers, nodes, key.at(kFinestDepth).toward(down, edge), down));
        if (runs && !ran) lines.push_back({pointAt(edge)});
        if (runs) lines.back().push_back(pointAt(edge + 1));
    }
    return lines;
}

void traceRivers(const RiverNetwork& rivers, const Grid<2>& grid, int level, std::span<float> widths) {
    RiverTracer tracer(rivers, grid, level, widths);
    for (const NodeKey key : nodesIn(rivers.network(), rivers.warp(), areaOf(grid).grown(grid.step / 2 + 1),
                                     std::min(depthForLevel(level), kReachDepth), startsAReach))
        tracer.trace(key);
}

}  // namespace yonder
