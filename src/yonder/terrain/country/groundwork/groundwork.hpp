#pragma once

#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/levels.hpp"
#include "yonder/terrain/relief/shape.hpp"

// How a country changes the columns of a Landscape. It moves no water, and leaves whatever holds water back.
namespace yonder::country {

/// Sets the heights, covers and `works` of columns.
void workColumns(const Country& country, Worked worked, const Shape& shape, Stencil stencil, std::span<Column> columns);

/// Only the heights, which are right except beside water.
void workHeights(const Country& country, Shape& shape);

/// Of all that a country does in an area, at a level of detail.
Digest digestOfWorks(const Country& country, const Area& area, int level);

}  // namespace yonder::country
