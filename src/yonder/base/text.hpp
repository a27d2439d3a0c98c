#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Reading what people type. Nothing here depends on the locale.
namespace yonder {

std::string_view trim(std::string_view text);
std::string lowerCase(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

/// Splits the text into as many parts as `form` has, such as "X,Y,Z". If the count differs, throws InputError, showing
/// the form and any `example`.
std::vector<std::string_view> splitAs(std::string_view name, std::string_view text, std::string_view form,
                                      std::string_view example = {}, char separator = ',');

constexpr bool isControl(char letter) {
    return static_cast<unsigned char>(letter) < ' ' || letter == 127;
}

/// Returns a user's text cut short and without control characters, to show in a message.
std::string printable(std::string_view text);

/// Parses a number from `low` to `high`, or else throws InputError: "`name` is `text`; it must be `low` to `high`".
double parseNumber(std::string_view name, std::string_view text, double low, double high);
float parseFloat(std::string_view name, std::string_view text, float low, float high);

/// Parses a whole number in the same way, exactly over all 64 bits. It may be written as 4.0 or 1e18.
std::int64_t parseInteger(std::string_view name, std::string_view text, std::int64_t low, std::int64_t high);

/// Returns the index of `text` among `choices`, in any letter case, or else throws InputError, listing them.
std::size_t parseChoice(std::string_view name, std::string_view text, std::span<const std::string_view> choices);

/// Returns "; did you mean 'X'?" if one of `candidates` is close to `word`, or else an empty text.
std::string suggestion(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace yonder
