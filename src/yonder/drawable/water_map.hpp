#pragma once

#include <memory>

#include "yonder/terrain/survey.hpp"

namespace yonder {

/// A stack's rivers and lakes, for shaders. Like the sea they have no mesh: the ground under them draws them.
struct WaterMap {
    static constexpr int kSide = Survey::kSide / 2;
    static constexpr int kCoverBits = 3;
    static constexpr int kFullCover = (1 << kCoverBits) - 1;
    static constexpr float kDeepest = 64;

    /// A texel holds two by two columns of the survey. Each has its water's level in blocks, and in the low bits its
    /// cover. Less than full cover is a river narrower than the voxel, which is only painted on.
    std::array<std::array<std::uint16_t, 4>, kSide * kSide> levels;

    /// On the grid of SurfaceMap. Each is 0 to 255.
    struct Current {
        std::uint8_t x, z;  ///< 128 is still.
        std::uint8_t foam;
        std::uint8_t depth;  ///< The square root of its share of kDeepest.
    };
    std::array<Current, kSide * kSide> currents;
};

/// Null if the stack has no river or lake.
std::unique_ptr<WaterMap> mapWater(const Survey& survey);

/// The level at which most of a stack's water stands, the sea included.
struct Pool {
    int level = 0;
    float area = 0;  ///< In square blocks.
};

Pool largestPool(const Survey& survey);

}  // namespace yonder
