#pragma once

#include <memory>

#include "yonder/terrain/survey.hpp"

namespace yonder {

/// A stack's rivers and lakes, for shaders. Like the sea they have no mesh: the shader of the ground under them draws
/// them.
struct WaterMap {
    static constexpr int kSide = Survey::kSide / 2;
    static constexpr int kCoverBits = 3;
    static constexpr int kFullCover = (1 << kCoverBits) - 1;
    static constexpr float kDeepest = 64;

    /// A texel holds two by two columns of the survey. Each value has the water's level in blocks in its high bits, and
    /// in its low bits how much of the column the water covers. Less than full cover means a river narrower than the
    /// voxel, which is only painted on the ground.
    std::array<std::array<std::uint16_t, 4>, kSide * kSide> levels;

    /// How the water moves, on the grid of SurfaceMap. Each member is 0 to 255.
    struct Current {
        std::uint8_t x, z;  ///< Its velocity. 128 is still.
        std::uint8_t foam;
        std::uint8_t depth;  ///< The square root of the depth's share of kDeepest.
    };
    std::array<Current, kSide * kSide> currents;
};

/// Returns null if the stack has no river or lake.
std::unique_ptr<WaterMap> mapWater(const Survey& survey);

/// The level at which most of a stack's water stands, the sea included.
struct Pool {
    int level = 0;
    float area = 0;  ///< In square blocks.
};

Pool largestPool(const Survey& survey);

}  // namespace yonder
