#include "gpu_report/picture_difference.hpp"

#include <algorithm>
#include <cstdlib>

#include "yonder/error.hpp"

namespace yonder::gpu_report {
namespace {

std::vector<int> pixelDifferences(const Image& a, const Image& b) {
    if (a.width != b.width || a.height != b.height) throw InputError("the two pictures have different sizes");
    std::vector<int> differences(a.pixels.size());
    std::transform(a.pixels.begin(), a.pixels.end(), b.pixels.begin(), differences.begin(),
                   [](const Pixel& p, const Pixel& q) {
                       return std::max({std::abs(p[0] - q[0]), std::abs(p[1] - q[1]), std::abs(p[2] - q[2])});
                   });
    return differences;
}

}  // namespace

PictureDifference measureDifference(const Image& expected, const Image& actual) {
    const double perPixel = 1 / static_cast<double>(expected.pixels.size());
    PictureDifference result;
    for (const int difference : pixelDifferences(expected, actual)) {
        result.mean += difference * perPixel;
        result.largest = std::max(result.largest, difference);
        if (difference > PictureDifference::kVisible) result.visibleShare += perPixel;
    }
    return result;
}

Image showDifference(const Image& expected, const Image& actual) {
    constexpr int kGain = 8;
    Image stacked(expected.width, 3 * expected.height);
    const std::vector<int> differences = pixelDifferences(expected, actual);
    auto next = std::copy(expected.pixels.begin(), expected.pixels.end(), stacked.pixels.begin());
    next = std::copy(actual.pixels.begin(), actual.pixels.end(), next);
    for (const int difference : differences)
        (next++)->fill(static_cast<std::uint8_t>(std::min(difference * kGain, 255)));
    return stacked;
}

}  // namespace yonder::gpu_report
