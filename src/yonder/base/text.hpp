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

/// As many parts as `form` has, such as "X,Y,Z". Otherwise throws InputError, showing the form and
/// any `example`.
std::vector<std::string_view> splitAs(std::string_view name, std::string_view text, std::string_view form,
                                      std::string_view example = {}, char separator = ',');

constexpr bool isControl(char letter) {
    return static_cast<unsigned char>(letter) < ' ' || letter == 127;
}

/// Text from a user, cut short and without control characters, to show in a message.
std::string printable(std::string_view text);

/// A number from `low` to `high`. Otherwise throws InputError: "`name` is `text`; it must be `low` to `high`".
double parseNumber(std::string_view name, std::string_view text, double low, double high);
float parseFloat(std::string_view name, std::string_view text, float low, float high);

/// The same for a whole number, exactly over all 64 bits. It may be written 4.0 or 1e18.
std::int64_t parseInteger(std::string_view name, std::string_view text, std::int64_t low, std::int64_t high);

/// The index of `text` among `choices`, in any letter case. Otherwise throws InputError, listing them.
std::size_t parseChoice(std::string_view name, std::string_view text, std::span<const std::string_view> choices);

/// "; did you mean 'X'?" if one of `candidates` is close to `word`, else nothing.
std::string suggestion(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace yonder
