#pragma once

#include <cstdint>
#include <functional>

#include "yonder/noise/rng.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {

/// Whether `property` holds for `cases` random generators, the same on every run. A failure prints its case.
[[nodiscard]] bool holdsForAll(int cases, const std::function<bool(NoiseRng&)>& property);

/// Any allowed value, with the ends of the range more likely than the rest.
void randomise(WorldSettings& settings, const Parameter& parameter, NoiseRng& rng);

/// A random seed, with about `share` of the parameters randomised.
WorldSettings randomSettings(NoiseRng& rng, float share);

}  // namespace yonder
