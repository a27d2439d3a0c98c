#pragma once

#include "yonder/terrain/country/parishes/designs.hpp"
#include "yonder/terrain/country/parishes/detail_map.hpp"
#include "yonder/terrain/country/parishes/parish.hpp"

namespace yonder::country {

/// Finds room for buildings beside a parish's ways. Each stands level with its way, with a path to its door.
class Plots {
public:
    Plots(const ParishInputs& inputs, Parish& parish) : inputs_(inputs), parish_(parish) {}

    /// Reserves a plot on the right of a way, or on the left if `side` is -1, at least `gap` blocks from any other
    /// plot. Returns false if there is no room.
    bool claim(const DetailMap& map, const Design& design, Junction at, int side, int gap);

    /// Builds on each plot that was claimed since the last call and turns out to be dry. Returns the ways to their
    /// doors.
    std::vector<int> build(const DetailMap& map);

private:
    struct Plot {
        Design design;
        ColumnPos door, back;
        Area lot;
        int floor, way;
    };
    struct Nearby {
        WayPoint point;
        float halfWidth;
    };

    [[nodiscard]] Pad padOf(const Area& lot, int floor) const;
    [[nodiscard]] bool isTaken(const Area& area) const;
    [[nodiscard]] static bool isSound(const DetailMap& map, const Pad& pad, float foundationDepth);
    [[nodiscard]] static std::optional<Way> pathTo(Point doorstep, Point back, const WayPoint& from, int floor,
                                                   std::span<const Nearby> nearby);

    const ParishInputs& inputs_;
    Parish& parish_;
    std::vector<Plot> plots_;
    std::size_t built_ = 0;
};

}  // namespace yonder::country
