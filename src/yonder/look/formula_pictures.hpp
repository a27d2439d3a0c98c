#pragma once

#include "yonder/base/image.hpp"
#include "yonder/base/parallel.hpp"
#include "yonder/formula/formula.hpp"
#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// One value of a formula, around a place.
struct LetPicture {
    static constexpr int kSide = 96;

    std::string name;
    Image image;      ///< Sand over 0 and blue under it, the brighter the further; or the colours of blocks.
    float low, high;  ///< Within the picture.
    bool isBlock;
    formula::Varies varies;  ///< What varies by voxel is seen from the south, cut through the place. The rest is a map.
    std::int64_t across;     ///< In blocks.
};

/// The eye's own, unless that is on the open sea round a drawing, where there is nothing to see.
ColumnPos placeToShow(const WorldSettings& settings, ColumnPos eye);

/// A width that shows a few of the program's widest waves, and the places near `centre` that it measures from.
std::int64_t widthToShow(const formula::Program& program, ColumnPos centre);

/// Each let of the group's formula, and last its result. Throws Cancelled.
std::vector<LetPicture> paintLets(WorldSettings settings, std::string_view group, ColumnPos centre, std::int64_t across,
                                  const Progress& progress);

}  // namespace yonder
