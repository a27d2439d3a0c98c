#pragma once

#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {

/// Warns of each drawn road or settlement in `area` that could not be built. Finding that out means planning it, which
/// is slow, so in a large drawing only those that were drawn last are checked.
void warnOfUnbuilt(const Landscape& land,
                   const Area& area = {{-kHorizontalLimit, -kHorizontalLimit}, {kHorizontalLimit, kHorizontalLimit}});

}  // namespace yonder
