#pragma once

#include <cstdint>
#include <functional>

#include "yonder/noise/rng.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {

/// Whether `property` holds for `cases` random generators. RapidCheck draws them, from a fixed seed, and on failure
/// prints the one to look at.
[[nodiscard]] bool holdsForAll(int cases, const std::function<bool(NoiseRng&)>& property);

/// Any allowed value, with the ends of the range more likely than the rest.
void randomise(WorldSettings& settings, const Parameter& parameter, NoiseRng& rng);

/// A random seed, with about `share` of the parameters randomised.
WorldSettings randomSettings(NoiseRng& rng, float share);

}  // namespace yonder
