#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// The smooth surface that a stack's voxels stand for, sampled at every other column. Shaders read it for what the
/// blocks cannot say, such as the true slope.
struct SurfaceMap {
    static constexpr int kSide = kChunkSize / 2 + 1;

    static constexpr float kDeepestOpening = 254;
    static constexpr int kTreeSize = 8;  ///< Voxels this many blocks wide are too coarse to shape a tree or a house.

    /// Each member is a 16-bit float.
    struct Heights {
        std::uint16_t daylight;  ///< The height down to which sky light reaches. Under the sea, that of the bed.
        std::uint16_t around;    ///< The mean height of the land around. See MeanHeight.

        bool operator==(const Heights&) const = default;
    };
    /// Each member stores a value from -1 to 1, as 128 plus 127 times the value.
    struct Look {
        std::uint8_t normalX, normalZ;
        std::uint8_t tone;  ///< See foliageTone.
        /// Above 0, this is Column::woods. No tree stands over a cave mouth, so values below 0 say how far a mouth has
        /// lowered `daylight`, as a share of kDeepestOpening.
        std::uint8_t woods;
    };
    using AllHeights = std::array<Heights, kSide * kSide>;

    AllHeights heights;
    std::array<Look, kSide * kSide> looks;

    /// The top block of each column of the survey, two by two columns to a texel: leaves, soil, or some kind of rock if
    /// the ground is bare. Air means that the voxels are to be drawn as they are. That is so under water, where the
    /// ground is not a height field, and all over a stack that is fine enough to need no map.
    std::array<std::array<Block, 4>, kSide * kSide> covers;
};

SurfaceMap mapSurface(const Landscape& land, const Survey& survey);

/// Works out `around` again. It is the only part of a stack that depends on land outside the stack's ReadSet.
void mapSurroundings(const Landscape& land, StackKey key, SurfaceMap::AllHeights& heights);

}  // namespace yonder
