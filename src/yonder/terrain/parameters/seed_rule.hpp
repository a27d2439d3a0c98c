#pragma once

#include <string>
#include <string_view>

// The one rule by which a text becomes a seed, wherever it is given. `parseSeed`, in settings.hpp, applies it.
namespace yonder {

/// Returns the seed's text with Unicode normalised, and without the punctuation of a sentence around it. Throws
/// InputError if the text is not UTF-8.
std::string cleanSeedText(std::string_view text);

/// Whether a text from `cleanSeedText` looks like a number, even one that is not allowed as a seed.
bool isSeedNumber(std::string_view clean);

}  // namespace yonder
