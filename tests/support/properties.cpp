#include "support/properties.hpp"

#include <algorithm>
#include <cmath>
#include <iostream>

#include "support/random_formulas.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace yonder {

bool holdsForAll(int cases, const std::function<bool(NoiseRng&)>& property) {
    for (int index = 0; index < cases; ++index) {
        NoiseRng rng(deriveSeed(1, index));
        if (property(rng)) continue;
        std::cerr << "the property fails in case " << index << '\n';
        return false;
    }
    return true;
}

void randomise(WorldSettings& settings, const Parameter& parameter, NoiseRng& rng) {
    std::visit(
        [&]<class Value>(Value* value) {
            if constexpr (std::is_enum_v<Value>) {
                *value = static_cast<Value>(rng() % choicesOf(value).size());
            } else if constexpr (std::is_same_v<Value, bool>) {
                *value = rng() % 2 == 0;
            } else if constexpr (std::is_same_v<Value, Curve>) {
                value->resize(rng.between(2, kMaxCurvePoints));
                float cell = 0;
                for (CurvePoint& point : *value)
                    point = {(cell++ + rng.unit() * 0.99F) / static_cast<float>(value->size()) * 2 - 1,
                             toSigned(rng())};
            } else if constexpr (std::is_same_v<Value, std::string>) {
                const formula::Subject subject = subjectOf(settings, parameter.group());
                *value = subject.noise ? RandomFormula(rng, subject).text
                                       : "if(slope > 0.4 or perlin(30) > 0.2, red_clay, block)";
            } else {
                const double share = std::clamp(rng.unit() * 1.3 - 0.15, 0.0, 1.0);
                *value = static_cast<Value>(std::lerp(parameter.min, parameter.max, share));
            }
        },
        parameter.field(settings));
}

WorldSettings randomSettings(NoiseRng& rng, float share) {
    WorldSettings settings;
    settings.seed = deriveSeed(rng(), 0);
    for (const ParameterGroup& group : parameterGroups()) {
        for (const Parameter& parameter : group.parameters) {
            if (rng.unit() < share) randomise(settings, parameter, rng);
        }
    }
    return settings;
}

}  // namespace yonder
