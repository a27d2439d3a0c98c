#pragma once

#include "yonder/terrain/settings.hpp"

namespace yonder {

/// 64-bit FNV-1a.
constexpr std::uint64_t hashOfText(std::string_view text) {
    std::uint64_t hash = 0xCBF29CE484222325U;
    for (const char letter : text) hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001B3U;
    return hash;
}

/// The seed of everything named `name` in a world. Because seeds come from names, a later version can add layers
/// without changing the existing ones.
inline std::uint64_t seedFor(const WorldSettings& settings, std::string_view name) {
    return deriveSeed(settings.seed, hashOfText(name));
}

}  // namespace yonder
