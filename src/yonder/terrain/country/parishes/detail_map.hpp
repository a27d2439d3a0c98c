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
        /// DetailMap's cache of the cells that it has sampled, since the corridors of a parish overlap.
        cellsRead{};

    [[nodiscard]] ColumnPos origin() const { return outline.site.origin(); }
};

/// Some cells of a parish, sampled at a grid of nodes that is fine enough to route a road on.
class DetailMap {
public:
    static constexpr int kApart = 12;  ///< The spacing of the nodes, in blocks.
    static constexpr int kLevel = 3;

    struct Node {
        float height = 0, slope = 0, shore = 0;
        float toll = 0;  ///< The cost of one block of level road here.
        bool isRead = false;
        /// The node and its neighbours are all sampled, so it is clear of other parishes. It is false at the map's
        /// edge.
        bool isOurs = false;
        bool isWet = false, isOpenWater = false;
        /// If this is false, the blocks between the node and its neighbours are surely dry.
        bool mayMeetWater = true;
    };

    /// `cells` must not be empty.
    DetailMap(const ParishInputs& inputs, std::span<const CellKey> cells);

    [[nodiscard]] int size() const { return static_cast<int>(nodes_.size()); }
    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] const Node& operator[](int index) const { return nodes_[index]; }

    [[nodiscard]] Point placeOf(int index) const {
        const int row = index / width_;
        return first_ + Point{static_cast<float>(index % width_), static_cast<float>(row)} * kApart;
    }

    /// The index of the nearest node. A place outside the map gives a node at the edge.
    [[nodiscard]] int indexOf(Point place) const;
    [[nodiscard]] const Node& at(Point place) const { return nodes_[indexOf(place)]; }

    /// Interpolates between the four nodes around a place, which must be beside a node that `isOurs`.
    [[nodiscard]] float heightAt(Point place) const;

    /// The ground at each place. It is sampled exactly where there may be water, and elsewhere is estimated from the
    /// nodes, which is far quicker.
    [[nodiscard]] std::vector<GroundSample> groundUnder(const ParishInputs& inputs,
                                                        std::span<const Point> places) const;

    /// Calls `visit(index, distance)` for each node within `radius` that `isOurs`.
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
    void copy(const ParishInputs& inputs, CellKey cell);
    void addCosts(const ParishInputs& inputs, CellKey cell);

    Point first_;
    int width_ = 0, depth_ = 0;
    std::vector<Node> nodes_;
};

}  // namespace yonder::country
