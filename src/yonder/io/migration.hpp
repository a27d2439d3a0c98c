#pragma once

#include <string>
#include <string_view>
#include "yonder/terrain/settings.hpp"

// Format 4 corrected some results. A world of an earlier format is rewritten as it is read, into one of format 4 that
// has the same blocks, so nothing after the reader knows of formats.
namespace yonder {

inline constexpr int kLastOldFormat = 3;

/// Those formats hashed every byte of a word, stray marks too. Where that gives another seed, this is its number.
std::string migratedSeed(std::string_view text);

/// They allowed what is now refused as a slip. This is the same formula, written so as to say that each is meant.
std::string migratedFormula(std::string_view group, std::string text);

/// Gives its drawn roads and villages the brushes that they had then, and keeps its jetties as they were.
void migrateCountry(WorldSettings& settings);

}  // namespace yonder
