#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace yonder::formula {

/// Bytes `first` to `end` of a formula's text, not counting `end`.
struct Extent {
    std::size_t first = 0, end = 0;

    [[nodiscard]] std::string_view in(std::string_view text) const { return text.substr(first, end - first); }
    bool operator==(const Extent&) const = default;
};

struct Token {
    enum class Kind : std::uint8_t { Number, Word, Keyword, Text, Sign, Comment, LineEnd, Invalid, End };

    Kind kind;
    Extent extent;
};

/// Splits a text into tokens, without its spaces and with an End last. It never fails, so an editor can colour a
/// half-typed text.
std::vector<Token> tokensOf(std::string_view text);

}  // namespace yonder::formula
