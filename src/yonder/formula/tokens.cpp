#include "yonder/formula/tokens.hpp"

#include <algorithm>

namespace yonder::formula {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isWordLetter(char letter) {
    return isDigit(letter) || letter == '_' || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

/// Letters count as part of a number, so that `2x` is reported as one mistake.
std::size_t lengthOfNumber(std::string_view rest) {
    std::size_t end = 1;
    const auto isExponentSign = [&] {
        return (rest[end] == '-' || rest[end] == '+') && (rest[end - 1] == 'e' || rest[end - 1] == 'E');
    };
    while (end < rest.size() && (isWordLetter(rest[end]) || rest[end] == '.' || isExponentSign())) ++end;
    return end;
}

std::pair<Token::Kind, std::size_t> firstTokenOf(std::string_view rest) {
    using enum Token::Kind;
    const auto upTo = [&](std::size_t found) { return std::min(found, rest.size()); };
    const char letter = rest.front();
    if (letter == '\n' || letter == ';') return {LineEnd, 1};
    if (letter == '#') return {Comment, upTo(rest.find('\n'))};
    if (isDigit(letter) || (letter == '.' && rest.size() > 1 && isDigit(rest[1])))
        return {Number, lengthOfNumber(rest)};
    if (isWordLetter(letter)) {
        const auto word = rest.substr(0, std::find_if_not(rest.begin(), rest.end(), isWordLetter) - rest.begin());
        return {word == "let" || word == "and" || word == "or" || word == "not" ? Keyword : Word, word.size()};
    }
    if (letter == '"' || letter == '\'') {
        const std::size_t close = rest.find_first_of(letter == '"' ? "\"\n" : "'\n", 1);
        if (close != std::string_view::npos && rest[close] == letter) return {Text, close + 1};
        return {Invalid, 1};
    }
    for (const std::string_view pair : {"<=", ">=", "==", "!=", "**", "&&", "||"}) {
        if (rest.starts_with(pair)) return {Sign, 2};
    }
    if (rest.starts_with("//")) return {Invalid, 2};
    if (std::string_view("+-*/%^!()[],=<>").find(letter) != std::string_view::npos) return {Sign, 1};
    std::size_t end = 1;
    while (end < rest.size() && (rest[end] & 0xC0) == 0x80) ++end;  // Take the whole UTF-8 character.
    return {Invalid, end};
}

}  // namespace

std::vector<Token> tokensOf(std::string_view text) {
    constexpr std::string_view kNonBreakingSpace = "\xC2\xA0";  // Text that is copied from a web page often has these.
    std::vector<Token> tokens;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view rest = text.substr(at);
        if (rest[0] == ' ' || rest[0] == '\t' || rest[0] == '\r' || rest.starts_with(kNonBreakingSpace)) {
            at += rest.starts_with(kNonBreakingSpace) ? 2 : 1;
            continue;
        }
        const auto [kind, length] = firstTokenOf(rest);
        tokens.push_back({kind, {at, at + length}});
        at += length;
    }
    tokens.push_back({Token::Kind::End, {text.size(), text.size()}});
    return tokens;
}

}  // namespace yonder::formula
