#pragma once

#include "yonder/terrain/country/drawn/surroundings.hpp"

namespace yonder::country {

/// The land along a drawn line, as a grid of nodes to route a road on, together with the existing roads.
class Corridor {
public:
    static constexpr float kNoWay = 1e9F;
    /// The cost of a block of existing road, as a share of the cost of a new one.
    static constexpr float kOnABuiltRoad = 0.5F;

    struct Node {
        Point at;
        GroundSample ground;
        float toll = 0;    ///< The cost of one block of level road here.
        float astray = 0;  ///< The part of `toll` that is a penalty for leaving the stroke.
        float slope = 0;
        bool isBuiltOn = false;
        /// The height of the lowest open-air way that is too near for a new road to run beside.
        float lowestWay = kNoWay;
        float highestTunnel = -kNoWay;  ///< The height of the highest tunnel that is as near.
        std::vector<int> stops{};       ///< The stops for which this is the nearest node.
    };

    /// A point of an existing road.
    struct Stop {
        WayPoint point;
        float toll;  ///< The cost of travelling one block of that road.
        bool canBeJoined;
        std::vector<int> next{};
    };

    /// The corridor covers the land within `margin` of the line. A road costs least within `brush / 2` of the line.
    Corridor(const Topography& land, const Surroundings& around, std::span<const Point> line, float brush,
             float margin);

    /// The distance between nodes, which leaves room between the arms of a hairpin.
    [[nodiscard]] float spacing() const { return static_cast<float>(spacing_); }
    [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
    [[nodiscard]] const std::vector<Stop>& stops() const { return stops_; }

    /// The number of the nearest node, or -1 outside the corridor.
    [[nodiscard]] int nodeAt(Point place) const;

    /// Calls `visit(node, distance)` for each node within `radius`.
    template <class Visit>
    void eachNodeNear(Point place, float radius, Visit visit) const {
        const int reach = static_cast<int>(radius) / spacing_ + 1;
        for (int z = -reach; z <= reach; ++z) {
            for (int x = -reach; x <= reach; ++x) {
                const int node = nodeAt(place + Point{static_cast<float>(x), static_cast<float>(z)} * spacing());
                if (node >= 0 && (nodes_[node].at - place).length() <= radius)
                    visit(node, (nodes_[node].at - place).length());
            }
        }
    }
    /// Calls `visit(stop, distance)` for each stop within `radius`.
    template <class Visit>
    void eachStopNear(Point place, float radius, Visit visit) const {
        eachNodeNear(place, radius + spacing(), [&](int node, float) {
            for (const int stop : nodes_[node].stops) {
                if (const float away = (stops_[stop].point.at - place).length(); away <= radius) visit(stop, away);
            }
        });
    }

    /// Whether a straight way can leave a stop for a place without touching a building or running along a road.
    [[nodiscard]] bool canBranch(int stop, Point to) const;

    /// Raises the cost of the land around a place, after a road has failed there.
    void avoid(Point place);

private:
    void layNodes(std::span<const Point> line, float brush, float margin);
    void readLand(const Topography& land);
    void addStops(const Way& way);
    void linkStops(int end);

    const Surroundings& around_;
    float halfWidth_;
    int spacing_;
    Point first_;
    int width_ = 0, depth_ = 0;
    std::vector<int> numbers_;  ///< The number of the node at each place of the grid, or -1.
    std::vector<Node> nodes_;
    std::vector<Stop> stops_;
};

}  // namespace yonder::country
