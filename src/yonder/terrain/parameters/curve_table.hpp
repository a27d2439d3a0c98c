#pragma once

#include <array>
#include <span>
#include <vector>

#include "yonder/base/shaping.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// A Curve, ready to evaluate: a cubic through its points that never overshoots them, sampled into a table.
class CurveTable {
public:
    explicit CurveTable(const Curve& curve);

    /// Returns the curve's value at each of `xs`.
    [[nodiscard]] std::vector<float> operator()(std::span<const float> xs) const;

private:
    static constexpr int kSteps = 512;
    std::array<float, kSteps + 2> values_{};
};

}  // namespace yonder
