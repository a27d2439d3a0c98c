#pragma once

#include <memory>

#include "yonder/terrain/country/parishes/ground_samples.hpp"
#include "yonder/terrain/digest.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

// A drawn road may be far too long to plan at once, so it is cut into legs of about two kilometres.
namespace yonder::country {

/// How far from its line a road may stray: on the first attempt, and on a second if that finds no route.
inline constexpr std::array<float, 2> kRoadMargins{200, 480};

/// Where two legs meet, or where the road ends. It is a range of the line's points, within which `placeJoint` chooses.
struct Joint {
    std::size_t first, last;
    bool isEnd;
};

struct Leg {
    std::shared_ptr<const Stroke> road;  ///< The whole stroke, with its points close together.
    Joint from, to;
    Area bounds;  ///< The bounds of all that the leg may build.
    /// The order of building. Of two legs that could meet, the one with the lesser value is built first, and the other
    /// joins it.
    std::pair<std::size_t, std::uint32_t> turn;

    [[nodiscard]] std::span<const ColumnPos> line() const {
        return std::span(road->points).subspan(from.first, to.last - from.first + 1);
    }
    [[nodiscard]] bool mayMeet(const Leg& other) const;
    [[nodiscard]] Digest digest() const;
};

/// The legs of each drawn road in turn, from its start to its end. They do not depend on the land.
std::vector<Leg> legsOf(const Sketch& sketch);

/// A joint as it lies on the land.
struct Meeting {
    std::size_t point;  ///< An index into the stroke's points.
    ColumnPos place;    ///< That point, or a place a little to its side.
};

/// Puts a joint on the lowest and gentlest dry ground, so that no leg must climb to it. Both legs find the same place.
Meeting placeJoint(const Topography& land, const Stroke& road, Joint joint);

}  // namespace yonder::country
