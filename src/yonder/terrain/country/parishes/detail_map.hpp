#pragma once

#include "yonder/terrain/country/parishes/drawn_sites.hpp"
#include "yonder/terrain/country/parishes/outline.hpp"

namespace yonder::country {

/// What a parish is laid out from.
struct ParishInputs {
    const Topography& land;
    const WorldSettings& world;
    const DrawnSites& drawnSites;
    const ParishOutline& outline;
    mutable std::map<CellKey, std::vector<GroundSample>>
        cellsRead{};  ///< By DetailMap. The corridors of a parish overlap.

    [[nodiscard]] ColumnPos origin() const { return outline.seat.origin(); }
};

/// Some cells of a parish, at nodes that are close enough together to lay a road between.
class DetailMap {
public:
    static constexpr int kApart = 12;  ///< In blocks.
    static constexpr int kLevel = 3;

    struct Node {
        float height = 0, slope = 0, shore = 0;
        float toll = 0;  ///< What a block of level road costs.
        bool isRead = false;
        bool isOurs = false;  ///< It is read, and is clear of other parishes. None at the map's edge is.
        bool isWet = false, isOpenWater = false;
        bool mayMeetWater = true;  ///< Otherwise the blocks between it and its neighbours are surely dry.
    };

    /// Requires some cells.
    DetailMap(const ParishInputs& site, std::span<const CellKey> cells);

    [[nodiscard]] int size() const { return static_cast<int>(nodes_.size()); }
    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] const Node& operator[](int index) const { return nodes_[index]; }

    [[nodiscard]] Point placeOf(int index) const {
        const int row = index / width_;
        return first_ + Point{static_cast<float>(index % width_), static_cast<float>(row)} * kApart;
    }

    /// Of the nearest node, or of one at the edge.
    [[nodiscard]] int indexOf(Point place) const;
    [[nodiscard]] const Node& at(Point place) const { return nodes_[indexOf(place)]; }

    /// Between the four nodes around a place, which must be beside one that is ours.
    [[nodiscard]] float heightAt(Point place) const;

    /// The world's own where there may be water, and elsewhere what the nodes say, which is far quicker.
    [[nodiscard]] std::vector<GroundSample> footingsUnder(const ParishInputs& site,
                                                          std::span<const Point> places) const;

    /// Calls `visit(index, distance)` for our nodes within `radius`.
    template <class Visit>
    void eachNodeNear(Point place, float radius, Visit visit) const {
        const int low = indexOf(place - Point{radius, radius}), high = indexOf(place + Point{radius, radius});
        for (int row = low - low % width_; row <= high; row += width_) {
            for (int i = row + low % width_; i <= row + high % width_; ++i) {
                if (!nodes_[i].isOurs) continue;
                if (const float distance = (placeOf(i) - place).length(); distance <= radius) visit(i, distance);
            }
        }
    }

private:
    void copy(const ParishInputs& site, CellKey cell);
    void appraise(const ParishInputs& site, CellKey cell);

    Point first_;
    int width_ = 0, depth_ = 0;
    std::vector<Node> nodes_;
};

}  // namespace yonder::country
