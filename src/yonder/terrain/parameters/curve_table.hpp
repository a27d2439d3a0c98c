#pragma once

#include <array>

#include "yonder/base/shaping.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// A Curve, ready to evaluate: a cubic through its points that never overshoots them, sampled into a table.
class CurveTable {
public:
    explicit CurveTable(const Curve& curve);

    [[nodiscard]] float operator()(float x) const {
        const float place = saturate(x * 0.5F + 0.5F) * kSteps;
        const int step = static_cast<int>(place);
        return mix(values_[step], values_[step + 1], place - static_cast<float>(step));
    }

private:
    static constexpr int kSteps = 512;
    std::array<float, kSteps + 2> values_{};
};

}  // namespace yonder
