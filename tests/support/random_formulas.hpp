#pragma once

#include <functional>
#include <string>
#include <vector>

#include "yonder/formula/formula.hpp"
#include "yonder/noise/rng.hpp"

namespace yonder {

/// A random text, made together with its meaning. That works out one point at a time, and shares no parser, graph or
/// machine with the real thing.
struct RandomFormula {
    struct Place {
        Position<3> block;
        std::int64_t spacing;
        float input = 0;
        std::vector<float> lets{};
    };
    using Meaning = std::function<float(const Place&)>;

    /// It uses the subject's noise and first input, and measures distances from near `around`. It has no layers.
    RandomFormula(NoiseRng& rng, const formula::Subject& subject, Position<2> around = {});

    [[nodiscard]] float at(Place place) const;

    std::string text;
    std::vector<Meaning> lines;  ///< The lets, and then the result.
};

struct FormulaTrial {
    std::string disagreement;  ///< Empty if every path on every SIMD target gave the meaning's bits.
    bool varies;               ///< Most of its samples differ from the one before.
};

/// Trial `index` is the same on every run. They take turns at 2D and 3D, and at 0 and 10^18.
FormulaTrial tryRandomFormula(int index);

}  // namespace yonder
