#pragma once

#include <span>
#include <vector>

#include "yonder/base/tangents.hpp"
#include "yonder/formula/operations.hpp"

namespace yonder::formula {

/// The spline of the function `curve`. It is a sum of cubic pieces that are each level past their ends, so evaluating
/// it needs no look-up.
struct Spline {
    struct Point {
        float x, y;
    };

    struct Piece {
        float from, width, linear, square, cube;

        [[nodiscard]] float addedTo(float sum, float x) const {
            const float t = saturate(numberOrZero((x - from) / width));
            return numberOrZero(sum + t * (linear + t * (square + t * cube)));
        }

        bool operator==(const Piece&) const = default;
    };

    /// There must be at least two points, in order of rising x.
    explicit Spline(std::span<const Point> points) : start(points[0].y) {
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            const double width = double{points[i + 1].x} - points[i].x, rise = double{points[i + 1].y} - points[i].y;
            const double leaving = tangentSlope(points, i) * width, arriving = tangentSlope(points, i + 1) * width;
            pieces.push_back({points[i].x, static_cast<float>(width), static_cast<float>(leaving),
                              static_cast<float>(3 * rise - 2 * leaving - arriving),
                              static_cast<float>(leaving + arriving - 2 * rise)});
        }
    }

    [[nodiscard]] float at(float x) const {
        float sum = start;
        for (const Piece& piece : pieces) sum = piece.addedTo(sum, x);
        return sum;
    }

    bool operator==(const Spline&) const = default;

    float start;
    std::vector<Piece> pieces;
};

}  // namespace yonder::formula
