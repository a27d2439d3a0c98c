#pragma once

#include <cmath>
#include <vector>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/base/shaping.hpp"
#include "yonder/terrain/area.hpp"

// The coarse grid of cells that settlements and roads are planned on, and the 2D points that plans are drawn with.
namespace yonder::country {

inline constexpr int kCell = 120;  ///< The width of a cell, in blocks.

/// The priority of plans in a cache. They are small and slow to make, so they outlast the tiles of a river network.
inline constexpr float kPlanPriority = 8;

struct CellKey {
    std::int64_t x = 0, z = 0;

    [[nodiscard]] static constexpr CellKey of(ColumnPos place) {
        return {floorDiv(place.x, kCell), floorDiv(place.z, kCell)};
    }
    [[nodiscard]] constexpr CellKey moved(int east, int south) const { return {x + east, z + south}; }
    [[nodiscard]] constexpr ColumnPos middle() const { return {x * kCell + kCell / 2, z * kCell + kCell / 2}; }
    [[nodiscard]] constexpr Area area() const {
        return {{x * kCell, z * kCell}, {x * kCell + kCell - 1, z * kCell + kCell - 1}};
    }

    friend constexpr std::strong_ordering operator<=>(const CellKey&, const CellKey&) = default;
};

/// Calls `visit(cell)` for the square of cells around one, in rows.
template <class Visit>
void eachCellAround(CellKey middle, int radius, Visit visit) {
    for (int z = -radius; z <= radius; ++z) {
        for (int x = -radius; x <= radius; ++x) visit(middle.moved(x, z));
    }
}

/// A value for each cell of the square around `middle`.
template <class Value>
struct CellGrid {
    CellKey middle;
    int radius = 0;
    std::vector<Value> values;

    CellGrid() = default;
    CellGrid(CellKey centre, int reach, Value value = {})
        : middle(centre), radius(reach), values(static_cast<std::size_t>(side()) * side(), value) {}

    [[nodiscard]] int side() const { return 2 * radius + 1; }

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(values); }
    [[nodiscard]] bool has(CellKey cell) const {
        return std::abs(cell.x - middle.x) <= radius && std::abs(cell.z - middle.z) <= radius;
    }
    [[nodiscard]] int indexOf(CellKey cell) const {
        return static_cast<int>((cell.z - middle.z + radius) * side() + cell.x - middle.x + radius);
    }
    [[nodiscard]] CellKey keyOf(int index) const {
        return middle.moved(index % side() - radius, index / side() - radius);
    }
    [[nodiscard]] Value& operator[](CellKey cell) { return values[indexOf(cell)]; }
    [[nodiscard]] const Value& operator[](CellKey cell) const { return values[indexOf(cell)]; }
};

/// A position in blocks east and south of a nearby origin. The middles of blocks are at whole numbers.
struct Point {
    float x = 0, z = 0;

    [[nodiscard]] static Point of(ColumnPos place, ColumnPos origin) {
        return {static_cast<float>(place.x - origin.x), static_cast<float>(place.z - origin.z)};
    }
    [[nodiscard]] ColumnPos from(ColumnPos origin) const {
        return {origin.x + static_cast<int>(std::floor(x + 0.5F)), origin.z + static_cast<int>(std::floor(z + 0.5F))};
    }

    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.z + b.z}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.z - b.z}; }
    friend Point operator*(Point a, float factor) { return {a.x * factor, a.z * factor}; }
    friend float dot(Point a, Point b) { return a.x * b.x + a.z * b.z; }

    [[nodiscard]] float length() const { return std::sqrt(x * x + z * z); }
    [[nodiscard]] Point unit() const { return *this * (1 / std::max(length(), 1e-6F)); }
    [[nodiscard]] Point right() const { return {-z, x}; }
};

/// How far along the line from `from` to `to` its nearest point to `place` is, from 0 to 1.
inline float shareAlong(Point place, Point from, Point to) {
    const Point way = to - from;
    return std::min(std::max(dot(place - from, way) / (dot(way, way) + 1e-6F), 0.0F), 1.0F);
}

/// The distance from `place` to the nearest point of the line from `from` to `to`.
inline float distanceToLine(Point place, Point from, Point to) {
    return (place - from - (to - from) * shareAlong(place, from, to)).length();
}

}  // namespace yonder::country
