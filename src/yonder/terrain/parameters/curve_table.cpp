#include "yonder/terrain/parameters/curve_table.hpp"

#include <cstring>

#include "yonder/base/tangents.hpp"
#include "yonder/noise/wide.hpp"

namespace yonder {

CurveTable::CurveTable(const Curve& curve) {
    std::size_t piece = 0;
    for (std::size_t step = 0; step < values_.size(); ++step) {
        const double x = static_cast<double>(step) * 2 / kSteps - 1;
        while (piece + 2 < curve.size() && x > curve[piece + 1].x) ++piece;
        const CurvePoint from = curve[piece];
        const CurvePoint to = curve[piece + 1];
        const double width = double{to.x} - from.x;
        const double t = std::clamp((x - from.x) / width, 0.0, 1.0);
        const double bend = (tangentSlope(curve, piece) * (1 - t) - tangentSlope(curve, piece + 1) * t) * t * (1 - t);
        values_[step] = static_cast<float>(from.y + (double{to.y} - from.y) * t * t * (3 - 2 * t) + bend * width);
    }
}

std::vector<float> CurveTable::operator()(std::span<const float> xs) const {
    // There are three passes, so that the two around the table look-up can be vectorised.
    constexpr std::size_t kBatch = 256;
    std::vector<float> ys(xs.size());
    std::array<std::int32_t, kBatch> steps;
    std::array<std::array<float, 2>, kBatch> ends;
    for (std::size_t first = 0; first < xs.size(); first += kBatch) {
        const std::size_t count = std::min(kBatch, xs.size() - first);
        float* out = &ys[first];
        wideLoop(0, count, [in = &xs[first], out, step = steps.data()](std::size_t i) {
            const float place = saturate(in[i] * 0.5F + 0.5F) * kSteps;
            step[i] = static_cast<std::int32_t>(place);
            out[i] = place - static_cast<float>(step[i]);
        });
        for (std::size_t i = 0; i < count; ++i) std::memcpy(&ends[i], &values_[steps[i]], sizeof ends[i]);
        wideLoop(0, count, [out, end = ends.data()](std::size_t i) { out[i] = mix(end[i][0], end[i][1], out[i]); });
    }
    return ys;
}

}  // namespace yonder
