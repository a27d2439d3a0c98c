#pragma once

#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {

/// Names the drawn roads and settlements in an area that could not be built. Each must be planned to tell, so in a
/// large drawing it looks only at those that were drawn last.
void warnOfUnbuilt(const Landscape& land,
                   const Area& area = {{-kHorizontalLimit, -kHorizontalLimit}, {kHorizontalLimit, kHorizontalLimit}});

}  // namespace yonder
