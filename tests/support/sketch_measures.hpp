#pragma once

#include <optional>

#include "yonder/terrain/settings.hpp"

namespace yonder {

/// How closely land follows a drawing. docs/sketch.md defines them.
struct SketchMeasures {
    double overlap, correlation, flatToppedCorrelation, inPits;
    std::optional<double> riverKept;
    float summit;
};

enum class DrawnAs { Strokes, Picture };

/// Draws a random island in `homelands`' open sea, and measures what comes of it.
SketchMeasures measureRandomIsland(std::uint64_t seed, int across, DrawnAs way);

}  // namespace yonder
