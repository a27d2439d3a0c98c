#pragma once

#include "yonder/base/image.hpp"
#include "yonder/base/parallel.hpp"
#include "yonder/formula/formula.hpp"
#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// A picture of one value of a formula, around a place.
struct LetPicture {
    static constexpr int kSide = 96;

    std::string name;
    /// Numbers are sand-coloured above 0 and blue below it, and brighter the further from 0. Blocks have their own
    /// colours.
    Image image;
    float low, high;  ///< The least and greatest value in the picture.
    bool isBlock;
    /// A value that varies by voxel is shown as an upright cut through the place, seen from the south. Any other is
    /// shown as a map.
    formula::Varies varies;
    std::int64_t across;  ///< The picture's width, in blocks.
};

/// Where to centre the pictures: at the eye, unless that is on the open sea around a drawing, where there is nothing to
/// see.
ColumnPos placeToShow(const WorldSettings& settings, ColumnPos eye);

/// A width that shows a few of the program's widest waves, and the places near `centre` that it measures from.
std::int64_t widthToShow(const formula::Program& program, ColumnPos centre);

/// A picture of each `let` of the group's formula, and last one of its result. Throws Cancelled.
std::vector<LetPicture> paintLets(WorldSettings settings, std::string_view group, ColumnPos centre, std::int64_t across,
                                  const Progress& progress);

}  // namespace yonder
