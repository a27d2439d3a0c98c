#pragma once

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// The smooth surface under a stack's voxels, at every other column. Shading reads it for what blocks cannot say.
struct SurfaceMap {
    static constexpr int kSide = kChunkSize / 2 + 1;

    /// Each is a 16-bit float.
    struct Heights {
        std::uint16_t daylight;  ///< The height down to which sky light reaches. Under the sea, that of the bed.
        std::uint16_t around;    ///< See MeanHeight.
    };
    /// Each is 128 plus 127 times its value.
    struct Look {
        std::uint8_t normalX, normalZ;
        std::uint8_t tone;  ///< See foliageTone.
        std::uint8_t woods;
    };
    std::array<Heights, kSide * kSide> heights;
    std::array<Look, kSide * kSide> looks;
    std::array<std::uint8_t, kSide * kSide> openings;  ///< How many blocks cave mouths have lowered `daylight` by.
};

SurfaceMap mapSurface(const Landscape& land, const Survey& survey);

}  // namespace yonder
