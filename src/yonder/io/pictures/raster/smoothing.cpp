#include "yonder/io/pictures/raster/smoothing.hpp"

#include <cmath>

namespace yonder::pictures {
namespace {

/// Each pixel is the mean of those of four that are not NaN.
Raster<float> halved(const Raster<float>& raster) {
    const Shape shape{(raster.width + 1) / 2, (raster.height + 1) / 2};
    return rasterOf<float>(shape, [&](int i) {
        const auto [x, y] = shape.positionOf(i);
        float sum = 0, count = 0;
        for (int corner = 0; corner < 4; ++corner) {
            const float value = raster.clamped(2 * x + corner % 2, 2 * y + corner / 2);
            if (std::isnan(value)) continue;
            sum += value;
            ++count;
        }
        return count > 0 ? sum / count : NAN;
    });
}

}  // namespace

Raster<float> blurred(const Raster<float>& raster, int radius) {
    const double width = 2 * radius + 1;
    Raster<float> across(raster), result(raster);
    for (int y = 0; y < raster.height; ++y) {
        double sum = 0;
        for (int x = -radius - 1; x < radius; ++x) sum += raster.clamped(x, y);
        for (int x = 0; x < raster.width; ++x) {
            sum += double{raster.clamped(x + radius, y)} - raster.clamped(x - radius - 1, y);
            across[y * raster.width + x] = static_cast<float>(sum / width);
        }
    }
    std::vector<double> sums(raster.width);
    for (int y = -radius - 1; y < radius; ++y) {
        for (int x = 0; x < raster.width; ++x) sums[x] += across.clamped(x, y);
    }
    for (int y = 0; y < raster.height; ++y) {
        for (int x = 0; x < raster.width; ++x) {
            sums[x] += double{across.clamped(x, y + radius)} - across.clamped(x, y - radius - 1);
            result[y * raster.width + x] = static_cast<float>(sums[x] / width);
        }
    }
    return result;
}

/// Fills a copy of half the size first, and then relaxes each void towards the mean of its neighbours.
void fillVoids(Raster<float>& raster) {
    constexpr int kSweeps = 4;
    const PixelSet isVoid = pixelsWhere(raster, [&](int i) { return std::isnan(raster[i]); });
    if (countOf(isVoid) == 0) return;
    Raster<float> coarse({1, 1});
    if (raster.size() > 1) fillVoids(coarse = halved(raster));
    for (int sweep = 0; sweep <= kSweeps; ++sweep) {
        for (int y = 0, i = 0; y < raster.height; ++y) {
            for (int x = 0; x < raster.width; ++x, ++i) {
                if (!isVoid[i]) continue;
                raster[i] = sweep == 0 ? coarse.clamped(x / 2, y / 2)
                                       : (raster.clamped(x - 1, y) + raster.clamped(x + 1, y) +
                                          raster.clamped(x, y - 1) + raster.clamped(x, y + 1)) /
                                             4;
            }
        }
    }
}

}  // namespace yonder::pictures
