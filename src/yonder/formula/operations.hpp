#pragma once

#include <cmath>
#include <cstdint>

#include "yonder/base/shaping.hpp"
#include "yonder/formula/elementary.hpp"

// What each operation of a formula does to one sample. Saved worlds depend on every bit of it. Nothing here branches,
// so that loops over it vectorise.
namespace yonder::formula {

// clang-format off
enum class Op : std::uint8_t {
    // Arithmetic, on one, two and three operands.
    Negate, Abs, Floor, Sqrt, Sin, Cos, Exp, Log, Not,
    Add, Subtract, Multiply, Divide, Power, Angle, Min, Max, Less, AtMost, Equal, Unequal, And, Or,
    Clamp, Mix, SmoothStep, If,
    // Operations that need more than their operands.
    Constant, Input, X, Y, Z, Noise, Curve,
    Broadcast,  ///< Gives each voxel its column's value. Only a Evaluator has it.
};
// clang-format on
inline constexpr std::size_t kArithmeticCount = static_cast<std::size_t>(Op::If) + 1;

/// Turns NaN into 0.
inline float numberOrZero(float value) {
    return std::isnan(value) ? 0.0F : value;
}

inline float roundedDown(float value) {
    constexpr float kAllWhole = 0x1p23F;
    const auto whole = static_cast<float>(floorToInt(std::min(std::max(value, -kAllWhole), float{kAllWhole})));
    return std::abs(value) < kAllWhole ? whole : value;
}

/// Returns the sine of an angle that is measured in turns. It is accurate to about a millionth.
inline float sineOfTurns(float turns) {
    const float angle = turns - roundedDown(turns + 0.5F);
    const float t = std::max(std::min(angle, 0.5F - angle), -0.5F - angle);  // Folded to a quarter turn either way.
    const float u = t * t;
    const float sine =
        t * (6.2831853F + u * (-41.341702F + u * (81.60525F + u * (-76.70586F + u * (42.058694F + u * -14.7F)))));
    return std::min(std::max(numberOrZero(sine), -1.0F), 1.0F);
}

/// A negative base is only defined for whole exponents. Any other would give NaN, and so gives 0.
inline float powerOf(float base, float exponent) {
    const float times = std::abs(base) == 1 ? 0.0F : exponent;  // Otherwise 1 to an infinite power would be NaN.
    const float size = exponentialOf(logarithmOf(std::abs(base)) * times);
    const float sign = roundedDown(exponent) != exponent           ? 0.0F
                       : roundedDown(exponent / 2) * 2 != exponent ? -1.0F
                                                                   : 1.0F;
    const float ofZero = exponent > 0 ? 0.0F : exponent == 0 ? 1.0F : std::numeric_limits<float>::infinity();
    return base == 0 ? ofZero : base < 0 ? numberOrZero(size * sign) : size;
}

/// Applies one of the first kArithmeticCount operations. A value counts as true if it is over 0.
inline float operate(Op op, float a, float b, float c) {
    constexpr float kTurnsPerRadian = 0.15915494F;
    const auto truth = [](bool holds) { return holds ? 1.0F : 0.0F; };
    switch (op) {
        case Op::Negate: return -a;
        case Op::Abs: return std::abs(a);
        case Op::Floor: return roundedDown(a);
        case Op::Sqrt: return std::sqrt(a > 0 ? a : 0.0F);
        case Op::Sin: return sineOfTurns(a * kTurnsPerRadian);
        case Op::Cos: return sineOfTurns(a * kTurnsPerRadian + 0.25F);
        case Op::Exp: return exponentialOf(a);
        case Op::Log:
            return a < 0    ? 0.0F
                   : a == 0 ? -std::numeric_limits<float>::infinity()
                            : static_cast<float>(logarithmOf(std::abs(a)));
        case Op::Not: return truth(a <= 0);
        case Op::Add: return numberOrZero(a + b);
        case Op::Subtract: return numberOrZero(a - b);
        case Op::Multiply: return numberOrZero(a * b);
        case Op::Divide: return numberOrZero(a / b);
        case Op::Power: return powerOf(a, b);
        case Op::Angle: return angleOf(a, b);
        case Op::Min: return b < a ? b : a;
        case Op::Max: return a < b ? b : a;
        case Op::Less: return truth(a < b);
        case Op::AtMost: return truth(a <= b);
        case Op::Equal: return truth(a == b);
        case Op::Unequal: return truth(a != b);
        case Op::And: return truth(both(a > 0, b > 0));
        case Op::Or: return truth(!both(a <= 0, b <= 0));
        case Op::Clamp: return std::min(std::max(a, b), c);
        case Op::Mix: return numberOrZero(mix(a, b, c));
        case Op::SmoothStep: {
            const float t = saturate(numberOrZero((c - a) / (b - a)));
            return t * t * (3.0F - 2.0F * t);
        }
        default: return a > 0 ? b : c;
    }
}

}  // namespace yonder::formula
