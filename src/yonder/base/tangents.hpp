#pragma once

#include <algorithm>
#include <cstddef>

namespace yonder {

/// The slope at one of `points`, each with an `x` and a `y`, of a cubic through them all that never overshoots. The
/// harmonic mean of the chords on either side, or level at a peak, keeps each piece monotonic.
template <class Points>
double tangentSlope(const Points& points, std::size_t index) {
    const auto chord = [&](std::size_t i) {
        return (double{points[i + 1].y} - points[i].y) / (double{points[i + 1].x} - points[i].x);
    };
    const double before = chord(index == 0 ? 0 : index - 1), after = chord(std::min(index, points.size() - 2));
    return before * after > 0 ? 2 * before * after / (before + after) : 0;
}

}  // namespace yonder
