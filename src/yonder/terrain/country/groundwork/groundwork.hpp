#pragma once

#include "yonder/terrain/country/groundwork/plans.hpp"
#include "yonder/terrain/levels.hpp"
#include "yonder/terrain/relief/land_samples.hpp"

// How a country changes wild columns. It moves no water, and leaves whatever holds water back.
namespace yonder::country {

/// Lays the fields, roads and the ground under buildings: it sets the heights, covers and `works` of columns.
void buildOnColumns(const Plans& plans, const LandSamples& shape, Stencil stencil, std::span<Column> columns);

/// Lays the fields, and puts `paint` on top. That has a block or air for each sample, or is empty.
void paintColumns(const Plans& plans, std::span<const Block> paint, const LandSamples& shape, Stencil stencil,
                  std::span<Column> columns);

/// Only the heights, which are right except beside water.
void workHeights(const Plans& plans, LandSamples& shape);

/// Of all that a country does in an area, at a level of detail.
Digest digestOfWorks(const Plans& plans, const Area& area, int level);

}  // namespace yonder::country
