#pragma once

#include <string>
#include <string_view>

// The one rule by which a text becomes a seed, wherever it is given. `parseSeed`, in settings.hpp, applies it.
namespace yonder {

/// The seed as it was meant: in one spelling, and without the punctuation of a sentence around it. Throws InputError
/// if the text is not UTF-8.
std::string cleanSeedText(std::string_view text);

/// Whether a clean text is meant as a number, even if not as one that is allowed.
bool isSeedNumber(std::string_view clean);

}  // namespace yonder
