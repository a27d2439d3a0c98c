#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/digest.hpp"
#include "yonder/terrain/planning_grid.hpp"

namespace yonder::country {

/// The greatest distance between consecutive points of a way. A length "in strides" counts such steps.
inline constexpr float kStride = 4;

struct WayPoint {
    Point at;
    float height = 0;  ///< The height of the way's surface.

    // `span`, `arches` and `wades` describe a bridge.
    float span = 0;      ///< The length of an arch.
    float arches = 0;    ///< How many arches lie behind this point. A pier stands at each whole number.
    bool wades = false;  ///< The water is wide enough for piers to stand in it.

    bool isOverWater = false;

    bool isTunnel = false;  ///< In a tunnel, `arches` counts the lamps instead.

    [[nodiscard]] bool isBridge() const { return span > 0; }
};

/// A way is a road, a jetty or the path to a door. The kinds up to Track are roads.
enum class WayKind : std::uint8_t { Highway, Lane, Street, Square, Track, Jetty, Doorway };
inline constexpr std::array<std::string_view, 5> kRoadNames{"highway", "lane", "street", "square", "track"};

/// A point of one of a parish's ways.
struct Junction {
    int way = -1, point = 0;

    bool operator==(const Junction&) const = default;
};

/// The ways of a parish form a tree: each starts on an earlier one, except for the root. A way that was abandoned has
/// no points.
struct Way {
    WayKind kind = WayKind::Lane;
    float halfWidth = 0;
    std::vector<WayPoint> points;
    Junction start{};
    std::optional<CellKey> leadsTo{};  ///< If the way ends at a gate, this is the cell of the site beyond it.

    [[nodiscard]] bool isRoad() const { return kind <= WayKind::Track; }

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(points); }

    /// Calls `visit(index, distance)` for its points within `radius` of a place, skipping quickly over the rest.
    template <class Visit>
    void eachPointNear(Point place, float radius, Visit visit) const {
        for (int i = 0; i < std::ssize(points); ++i) {
            const float distance = (points[i].at - place).length();
            if (distance <= radius) visit(i, distance);
            i += static_cast<int>(std::max(distance - radius, 0.0F) / (kStride + 0.1F));
        }
    }
};

using Ways = std::vector<Way>;

// `trimBranches` and `trimRoot` together remove every dead end.

/// Shortens each way to its last junction, unless it leads to a door, the water or another parish.
void trimBranches(Ways& ways);

/// Makes the root start at its first junction. If the root has only one branch, that branch becomes the root.
void trimRoot(Ways& ways);

/// The points from one place of the tree to another.
std::vector<WayPoint> walkBetween(const Ways& ways, Junction from, Junction to);

inline Junction endOf(const Ways& ways, int way) {
    return {way, static_cast<int>(ways[way].points.size()) - 1};
}

/// The first point of the root. At least one way must have points.
Junction rootOf(const Ways& ways);

/// Evenly spaced points along a line, at most `stride` apart. They include both its ends.
std::vector<Point> resampled(std::span<const Point> line, float stride);

Digest digestOf(const WayPoint& point);

}  // namespace yonder::country
