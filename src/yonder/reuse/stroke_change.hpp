#pragma once

#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder {

/// The parts of strokes that an edit added or took away.
struct StrokeChange {
    Area area;
    int widest;  ///< The size of the widest brush among those strokes.
};

/// Returns nothing if the worlds differ in anything besides their strokes, or if they do not differ at all.
std::optional<StrokeChange> strokeChangeBetween(const WorldSettings& before, const WorldSettings& after);

}  // namespace yonder
