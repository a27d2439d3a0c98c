#pragma once

#include <algorithm>
#include <cstddef>

namespace yonder {

/// Returns the slope, at `points[index]`, of a monotone cubic spline through points that have an `x` and a `y`. It is
/// the harmonic mean of the slopes of the chords on either side, or 0 at a peak or a dip, so the spline never
/// overshoots.
template <class Points>
double tangentSlope(const Points& points, std::size_t index) {
    const auto chord = [&](std::size_t i) {
        return (double{points[i + 1].y} - points[i].y) / (double{points[i + 1].x} - points[i].x);
    };
    const double before = chord(index == 0 ? 0 : index - 1), after = chord(std::min(index, points.size() - 2));
    return before * after > 0 ? 2 * before * after / (before + after) : 0;
}

}  // namespace yonder
