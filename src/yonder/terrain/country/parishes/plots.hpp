#pragma once

#include "yonder/terrain/country/parishes/designs.hpp"
#include "yonder/terrain/country/parishes/detail_map.hpp"
#include "yonder/terrain/country/parishes/parish.hpp"

namespace yonder::country {

/// Finds room for buildings beside a parish's ways. Each stands level with its way, with a path to its door.
class Plots {
public:
    Plots(const ParishInputs& site, Parish& parish) : site_(site), parish_(parish) {}

    /// On the right of the way, or with a `side` of -1 the left, and `gap` blocks from any other. False if there is no
    /// room.
    bool claim(const DetailMap& map, const Design& design, Junction at, int side, int gap);

    /// Builds on those claimed since the last call that turn out to be dry. Returns the ways to their doors.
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
    [[nodiscard]] static bool isSound(const DetailMap& map, const Pad& pad, float footing);
    [[nodiscard]] static std::optional<Way> pathTo(Point doorstep, Point back, const WayPoint& from, int floor,
                                                   std::span<const Nearby> nearby);

    const ParishInputs& site_;
    Parish& parish_;
    std::vector<Plot> plots_;
    std::size_t built_ = 0;
};

}  // namespace yonder::country
