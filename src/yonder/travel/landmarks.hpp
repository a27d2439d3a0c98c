#pragma once

#include <vector>

#include "yonder/terrain/landscape/landscape.hpp"

// Each search here returns every place of its kind within `radius` blocks of `around`, and some beyond. Only drained
// land has lakes, rivers and waterfalls.

namespace yonder {

struct LakePlace {
    ColumnPos place;
    float level;  ///< It is not rounded, so it tells one lake from another.
};

/// Places on lakes, a few hundred blocks apart.
std::vector<LakePlace> lakesAround(const Landscape& land, ColumnPos around, std::int64_t radius);

/// Places down the middle of rivers, about 16 blocks apart. Some are where a lake or the sea has drowned one.
std::vector<ColumnPos> riversAround(const Landscape& land, ColumnPos around, std::int64_t radius);

/// The lips of waterfalls that are at least kLeastFall blocks high.
std::vector<ColumnPos> fallsAround(const Landscape& land, ColumnPos around, std::int64_t radius);
inline constexpr float kLeastFall = 8;

/// Returns a place within a few hundred blocks of each peak. A peak is the highest place for kPeakIsolation blocks, and
/// stands kPeakRelief above some of that land.
std::vector<ColumnPos> peaksAround(const Landscape& land, ColumnPos around, std::int64_t radius);
inline constexpr int kPeakIsolation = 1536, kPeakRelief = 250;

/// The exact top of a peak that `peaksAround` has found.
ColumnPos summitNear(const Landscape& land, ColumnPos peak);

}  // namespace yonder
