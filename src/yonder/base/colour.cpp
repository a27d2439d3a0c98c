#include "yonder/base/colour.hpp"

#include <algorithm>
#include <cmath>
#include "yonder/base/shaping.hpp"

namespace yonder {
namespace {

/// Systems differ in the last bit of `pow`. That is lost in rounding to a float, so exports have the same bytes on all.
float toLinear(double level) {
    const double value = level / 255;
    return static_cast<float>(value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4));
}

/// Rounds linear light to the nearest sRGB level. The top bits of a float pick a bucket, which is so narrow that at
/// most one level starts inside it.
class SrgbTable {
public:
    SrgbTable() {
        for (std::size_t i = 0; i < starts_.size(); ++i) starts_[i] = toLinear(static_cast<double>(i) + 0.5);
        for (int i = 0; i < std::ssize(lowest_); ++i) {
            const float least = std::ldexp(
                kBlack * static_cast<float>(kBucketsToAnOctave + i % kBucketsToAnOctave) / kBucketsToAnOctave,
                i / kBucketsToAnOctave);
            lowest_[i] =
                static_cast<std::uint8_t>(std::upper_bound(starts_.begin(), starts_.end(), least) - starts_.begin());
        }
    }

    [[nodiscard]] std::uint8_t levelOf(float linear) const {
        const float value = linear > kBlack ? std::min(linear, 1.0F) : kBlack;
        const std::uint8_t level = lowest_[(bitsOf(value) >> kShift) - kFirstBucket];
        return static_cast<std::uint8_t>(level + (value >= starts_[level] ? 1 : 0));
    }

private:
    static constexpr int kShift = 16, kOctaves = 13, kBucketsToAnOctave = 128;
    static constexpr float kBlack = 1.0F / (1 << kOctaves);  ///< Anything darker is level 0 too.
    static constexpr std::uint32_t kFirstBucket = (127 - kOctaves) * kBucketsToAnOctave;

    std::array<float, 256> starts_{};  ///< Where the next level starts. The last is over 1.
    std::array<std::uint8_t, kOctaves * kBucketsToAnOctave + 1> lowest_{};
};

}  // namespace

Colour fromSrgb(std::uint32_t rgb) {
    return {toLinear(rgb >> 16 & 255), toLinear(rgb >> 8 & 255), toLinear(rgb & 255)};
}

std::uint8_t toSrgb(float linear) {
    static const SrgbTable table;
    return table.levelOf(linear);
}

}  // namespace yonder
