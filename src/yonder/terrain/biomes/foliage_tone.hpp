#pragma once

#include "yonder/terrain/column.hpp"

namespace yonder {

/// What tints grass and leaves: -1 is cold and dark, 0 lush, and 1 parched. It has no effect on any block.
inline float foliageTone(const Column& column) {
    const float temperature = column.upper().temperature;
    const float parched = smoothStep(0.1F, -0.5F, column.moisture - temperature * 0.45F + column.detail * 0.5F);
    const float cold = smoothStep(0.15F, -0.55F, temperature + column.detail * 0.3F);
    return mix(parched - column.swamp * 0.7F, -1, cold * 0.9F);
}

}  // namespace yonder
