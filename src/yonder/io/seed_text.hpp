#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// Seeds as people write them. `parseSeed` says which number a text is, and nothing here changes that.
namespace yonder {

/// As `parseSeed`, for text that a program may have written. 7.0 is 7, and it throws InputError for 1,234 or 1.8E+19:
/// hashing those would silently open another world.
std::uint64_t parseWrittenSeed(std::string_view text);

/// Whether `word` gives `seed` without being a number, and would still do so from a link or a line of a file.
bool isWordFor(std::string_view word, std::uint64_t seed);

/// `word` if it is one for `seed`, and otherwise the number.
std::string seedText(std::uint64_t seed, std::string_view word);

/// A warning that names a character which cannot be seen or was probably not meant, if the text is hashed with one.
std::string describeSeedDoubt(std::string_view text);

}  // namespace yonder
