#pragma once

#include "yonder/terrain/settings.hpp"

namespace yonder {

/// The seed of everything named `name` in a world. Going by name lets a later version add layers and change nothing.
inline std::uint64_t seedFor(const WorldSettings& settings, std::string_view name) {
    return deriveSeed(settings.seed, parseSeed(name));
}

}  // namespace yonder
