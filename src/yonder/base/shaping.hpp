#pragma once

#include <algorithm>
#include <cfloat>
#include <cstdint>
#include <cstring>

// The arithmetic that turns noise into terrain. It uses only operations that IEEE 754 rounds the same everywhere.
namespace yonder {

static_assert(FLT_EVAL_METHOD == 0, "Wider intermediate floats would change the blocks. On 32-bit x86, use SSE2.");

constexpr float saturate(float value) {
    return std::min(std::max(value, 0.0F), 1.0F);
}
constexpr float mix(float from, float to, float share) {
    return from + (to - from) * share;
}

/// Returns 0 at `from` and 1 at `to`, with an S-shaped curve between them. Either end may be the larger.
constexpr float smoothStep(float from, float to, float value) {
    const float t = saturate((value - from) * (1.0F / (to - from)));
    return t * t * (3.0F - 2.0F * t);
}

/// The two ends of a smoothStep, so that they can be given a name.
struct Ramp {
    float from, to;

    constexpr float operator()(float value) const { return smoothStep(from, to, value); }
};

/// Returns `a && b` without a branch, because a branch would keep a loop from vectorising.
constexpr bool both(bool a, bool b) {
    return (static_cast<int>(a) & static_cast<int>(b)) != 0;
}

/// Returns the bits of a float. Not every standard library has std::bit_cast.
inline std::uint32_t bitsOf(float value) {
    std::uint32_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    return bits;
}

/// Rounds down without a call to libm. Requires a value that fits.
constexpr int floorToInt(float value) {
    const int truncated = static_cast<int>(value);
    return truncated - (static_cast<float>(truncated) > value ? 1 : 0);
}

}  // namespace yonder
