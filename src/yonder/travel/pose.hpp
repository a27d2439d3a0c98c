#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "yonder/terrain/coordinates.hpp"

namespace yonder {

class Landscape;

using Vector3 = std::array<double, 3>;

/// Where a camera is and which way it looks. The place is a block plus a fraction, so it is exact anywhere.
struct Pose {
    BlockPos block;
    Vector3 fraction{};  ///< Each in [0, 1).
    double yaw = 0;      ///< Degrees clockwise from north, which is -Z. East is +X.
    double pitch = 0;    ///< Degrees above the horizon.

    [[nodiscard]] double altitude() const { return static_cast<double>(block.y) + fraction[1]; }
    [[nodiscard]] Vector3 forward() const;

    /// The horizontal direction that is `turn` degrees to the right of forward.
    [[nodiscard]] Vector3 ahead(double turn = 0) const { return Pose{.block = {}, .yaw = yaw + turn}.forward(); }

    /// From the camera to a block's corner. Subtracts in integers first: a double cannot tell blocks apart past 2^53.
    [[nodiscard]] Vector3 to(BlockPos target) const {
        return {static_cast<double>(target.x - block.x) - fraction[0],
                static_cast<double>(target.y - block.y) - fraction[1],
                static_cast<double>(target.z - block.z) - fraction[2]};
    }

    void rise(double blocks) { move({0, blocks, 0}); }

    /// Moves by at most 2^53 blocks, and stops at the edge of the world.
    void move(Vector3 blocks);

    [[nodiscard]] Pose moved(Vector3 blocks) const {
        Pose pose = *this;
        pose.move(blocks);
        return pose;
    }

    bool operator==(const Pose&) const = default;
};

/// `to - from` along one axis. Halving first keeps the difference in range from one edge of the world to the other.
inline double blocksBetween(std::int64_t from, std::int64_t to) {
    return 2 * static_cast<double>((to >> 1) - (from >> 1)) + static_cast<double>((to & 1) - (from & 1));
}

struct HeightText {
    std::string_view number;
    bool isRelative;  ///< Whether the number is relative to the ground or water there.
};

/// Takes apart a typed Y: "N", "~N", or "~" for "~0".
HeightText splitHeight(std::string_view text);

/// Moves `pose` to "X,Y,Z". Each may have decimals, and Y may be "~N": N above the ground or water of `land`.
/// Throws InputError, and changes nothing, if the text is not a place in the world.
void parsePlace(std::string_view text, const Landscape& land, Pose& pose);

/// Turns `pose` to "YAW,PITCH". Throws InputError, and changes nothing, if the text is not a direction.
void parseLook(std::string_view text, Pose& pose);

/// Text that the functions above read back, to a millionth of a block or degree.
std::string formatPlace(const Pose& pose);
std::string formatLook(const Pose& pose);

}  // namespace yonder
