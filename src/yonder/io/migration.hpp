#pragma once

#include <string>
#include <string_view>
#include "yonder/terrain/settings.hpp"

// Format 4 corrected some results. A world of an earlier format is rewritten as it is read, into one of format 4 that
// has the same blocks, so nothing after the reader knows of formats.
namespace yonder {

inline constexpr int kLastOldFormat = 3;

/// Returns the text that gives an old world's seed now. Those formats hashed every byte of a word, even stray
/// punctuation. If today's rule would give another seed, the old seed's number is returned.
std::string migratedSeed(std::string_view text);

/// Returns an old world's formula with each `formula::LikelyTypo` marked as intended. Those formats allowed them, and
/// format 4 refuses them.
std::string migratedFormula(std::string_view group, std::string text);

/// Gives an old world's drawn roads and villages the brushes that they had then, and keeps its jetties as they were.
void migrateCountry(WorldSettings& settings);

}  // namespace yonder
