#pragma once

#include <memory>

#include "yonder/terrain/country/parishes/ground_samples.hpp"
#include "yonder/terrain/digest.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

// A drawn road may be far too long to plan at once, so it is cut into legs of about two kilometres.
namespace yonder::country {

/// How far from its line a road may stray: at first, and if that leaves no way.
inline constexpr std::array<float, 2> kRoadMargins{200, 480};

/// Where two legs meet, or where the road ends. Within a range of the line's points, the land decides just where.
struct Joint {
    std::size_t first, last;
    bool isEnd;
};

struct Leg {
    std::shared_ptr<const Stroke> road;  ///< With its points close together.
    Joint from, to;
    Area bounds;  ///< Of all that it may build.
    /// Of two legs that could meet, the one for which this is less is built first, and the other joins it.
    std::pair<std::size_t, std::uint32_t> turn;

    [[nodiscard]] std::span<const ColumnPos> line() const {
        return std::span(road->points).subspan(from.first, to.last - from.first + 1);
    }
    [[nodiscard]] bool mayMeet(const Leg& other) const;
    [[nodiscard]] Digest digest() const;
};

/// Those of each road in turn, from its start to its end. It does not look at the land.
std::vector<Leg> legsOf(const Sketch& sketch);

/// A joint as it lies on the land.
struct Meeting {
    std::size_t point;  ///< Of the line.
    ColumnPos place;    ///< There, or a little to the side.
};

/// On the lowest and gentlest dry ground, so that no leg must climb to it. Both legs find the same.
Meeting placeJoint(const Topography& land, const Stroke& road, Joint joint);

}  // namespace yonder::country
