#pragma once

#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder {

/// The parts of strokes that an edit added or took away.
struct StrokeChange {
    Area area;
    int widest;  ///< Of their brushes.
};

/// Nothing if the worlds differ in anything but their strokes, or in nothing.
std::optional<StrokeChange> strokeChangeBetween(const WorldSettings& before, const WorldSettings& after);

}  // namespace yonder
