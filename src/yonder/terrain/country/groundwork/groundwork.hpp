#pragma once

#include "yonder/terrain/country/groundwork/plans.hpp"
#include "yonder/terrain/levels.hpp"
#include "yonder/terrain/relief/land_samples.hpp"

// How roads, buildings and fields change the columns of wild land. They move no water, and no ground that holds water
// back.
namespace yonder::country {

/// Lays the fields, roads and the ground under buildings: it sets the heights, covers and `works` of columns.
void buildOnColumns(const Plans& plans, const LandSamples& samples, Stencil stencil, std::span<Column> columns);

/// Lays the fields, and puts `paint` on top. `paint` has a block or air for each sample, or is empty.
void paintColumns(const Plans& plans, std::span<const Block> paint, const LandSamples& samples, Stencil stencil,
                  std::span<Column> columns);

/// Applies cuttings and banks to the heights alone. The results are exact except beside water.
void workHeights(const Plans& plans, LandSamples& samples);

/// A digest of all the roads, buildings and fields in an area, at a level of detail.
Digest digestOfWorks(const Plans& plans, const Area& area, int level);

}  // namespace yonder::country
