#pragma once

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// The smooth surface under a stack's voxels, at every other column. Shading reads it for what blocks cannot say.
struct SurfaceMap {
    static constexpr int kSide = kChunkSize / 2 + 1;

    static constexpr float kDeepestOpening = 254;

    /// Each is a 16-bit float.
    struct Heights {
        std::uint16_t daylight;  ///< The height down to which sky light reaches. Under the sea, that of the bed.
        std::uint16_t around;    ///< See MeanHeight.
    };
    /// Each is 128 plus 127 times its value.
    struct Look {
        std::uint8_t normalX, normalZ;
        std::uint8_t tone;  ///< See foliageTone.
        /// Column::woods. No tree stands over a cave mouth, so below 0 it is how far one has lowered `daylight`, as a
        /// share of kDeepestOpening.
        std::uint8_t woods;
    };
    std::array<Heights, kSide * kSide> heights;
    std::array<Look, kSide * kSide> looks;
};

SurfaceMap mapSurface(const Landscape& land, const Survey& survey);

}  // namespace yonder
