#include "yonder/base/colour.hpp"

#include <cmath>

namespace yonder {
namespace {

/// Systems differ in the last bit of `pow`. That is lost in rounding to a float, so exports have the same bytes on all.
float toLinear(double level) {
    const double value = level / 255;
    return static_cast<float>(value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4));
}

}  // namespace

Colour fromSrgb(std::uint32_t rgb) {
    return {toLinear(rgb >> 16 & 255), toLinear(rgb >> 8 & 255), toLinear(rgb & 255)};
}

std::uint8_t toSrgb(float linear) {
    static const auto midpoints = [] {
        std::array<float, 255> table{};
        for (std::size_t i = 0; i < table.size(); ++i) table[i] = toLinear(static_cast<double>(i) + 0.5);
        return table;
    }();
    // A search without branches, since the pixels of a map are hard to predict.
    std::size_t level = 0;
    for (std::size_t step = 128; step > 0; step /= 2) level += linear >= midpoints[level + step - 1] ? step : 0;
    return static_cast<std::uint8_t>(level);
}

}  // namespace yonder
