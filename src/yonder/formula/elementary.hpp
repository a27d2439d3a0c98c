#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <numbers>

// Logarithms, powers and angles that give the same bits on every processor, which libm's do not. Each is a series in
// doubles, far more precise than the float that it is rounded to, so 3^2 is exactly 9. Saved worlds depend on every bit
// of the results. Nothing here branches, so that loops over these functions vectorise.
namespace yonder::formula {

/// Does what std::bit_cast does, which not every standard library has.
template <class To, class From>
To withSameBits(From from) {
    static_assert(sizeof(To) == sizeof(From));
    To to{};
    std::memcpy(&to, &from, sizeof to);
    return to;
}

/// Sums t + t^3/3 + t^5/5 and so on, which is atanh(t), if `square` is t^2. If it is -t^2, the sum is atan(t). |t| must
/// be under 0.42.
inline double oddSeries(double t, double square) {
    constexpr int kLastPower = 25;
    double sum = 0;
    for (int power = kLastPower; power >= 1; power -= 2) sum = sum * square + 1.0 / power;
    return sum * t;
}

/// The natural logarithm of a value that is not negative. Those of 0 and infinity are about -709 and 709.
inline double logarithmOf(float value) {
    constexpr int kFractionBits = 52, kBias = 1023;
    constexpr std::uint64_t kOne = std::uint64_t{kBias} << kFractionBits;
    const auto bits = withSameBits<std::uint64_t>(double{value});
    // The value is fraction * 2^exponent, with the fraction as near to 1 as it can be.
    const auto above = withSameBits<double>(kOne | (bits & ((std::uint64_t{1} << kFractionBits) - 1)));
    const bool isHalved = above > std::numbers::sqrt2;
    const double fraction = isHalved ? above / 2 : above;
    const int exponent = static_cast<int>(bits >> kFractionBits) - kBias + (isHalved ? 1 : 0);
    const double t = (fraction - 1) / (fraction + 1);
    return exponent * std::numbers::ln2 + 2 * oddSeries(t, t * t);
}

/// Returns e to a power, which must not be NaN.
inline float exponentialOf(double power) {
    constexpr double kBeyondFloats = 128;
    constexpr int kHalvings = 8, kLastTerm = 14;
    const double small = std::min(std::max(power, -kBeyondFloats), double{kBeyondFloats}) / (1 << kHalvings);
    double result = 1;
    for (int term = kLastTerm; term >= 1; --term) result = 1 + result * small * (1.0 / term);
    for (int i = 0; i < kHalvings; ++i) result *= result;
    constexpr float kInfinity = std::numeric_limits<float>::infinity();
    return result > std::numeric_limits<float>::max() ? kInfinity : static_cast<float>(result);
}

/// The angle from the positive axis of `along` to the point, from -pi to pi. It is 0 at the origin.
inline float angleOf(float across, float along) {
    constexpr double kPi = std::numbers::pi, kTangentOfAnEighth = std::numbers::sqrt2 - 1;
    const double rise = std::abs(across), run = std::abs(along);
    const double low = std::min(rise, run), high = std::max(rise, run);
    const double tangent = low == high ? (high == 0 ? 0.0 : 1.0) : low / high;
    // Measured from the nearer of the axis and the diagonal, the angle is small enough for the series.
    const bool isNearDiagonal = tangent > kTangentOfAnEighth;
    const double t = isNearDiagonal ? (tangent - 1) / (tangent + 1) : tangent;
    double angle = oddSeries(t, -t * t) + (isNearDiagonal ? kPi / 4 : 0);
    angle = rise > run ? kPi / 2 - angle : angle;
    angle = along < 0 ? kPi - angle : angle;
    return static_cast<float>(across < 0 ? -angle : angle);
}

}  // namespace yonder::formula
