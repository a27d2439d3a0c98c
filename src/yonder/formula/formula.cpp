#include "yonder/formula/formula.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/unicode.hpp"
#include "yonder/formula/parser.hpp"
#include "yonder/noise/lattice.hpp"

namespace yonder::formula {
namespace {

std::string placeOf(const Subject& subject, std::size_t at) {
    const std::string_view before = subject.text.substr(0, at);
    return fmt::format("{}.formula, line {}, column {}", subject.name,
                       std::count(before.begin(), before.end(), '\n') + 1,
                       countCharacters(before.substr(before.rfind('\n') + 1)) + 1);
}

/// Refuses a text that is too long, is not UTF-8 or has control characters, even in a comment. It goes unescaped into
/// files, pages and terminals.
void requirePlainText(const Subject& subject) {
    const std::string_view text = subject.text;
    if (text.size() > kMaxBytes) {
        throw Mistake(subject, {}, fmt::format("it has {} bytes; the limit is {}", text.size(), kMaxBytes));
    }
    if (!isUtf8(text)) throw Mistake(subject, {}, "it is not UTF-8 text");
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        const bool isSpace = byte == '\n' || byte == '\t' || text.substr(i).starts_with("\r\n");
        if ((byte < ' ' && !isSpace) || byte == 127 || (byte == 0xC2 && static_cast<unsigned char>(text[i + 1]) < 0xA0))
            throw Mistake(subject, {i, i + 1}, "there is a control character here; remove it");
    }
}

}  // namespace

Mistake::Mistake(const Subject& subject, Extent where, const std::string& why)
    : InputError(fmt::format("{}: {}", placeOf(subject, where.first), why)), extent(where), cause(why) {}

std::string Slider::movedIn(std::string_view text, double to) const {
    // Write about four digits of the range. Keep a decimal point, or the slider would turn into one of whole numbers.
    int decimals = 4;
    for (double range = high - low; range >= 10 && decimals > 1; range /= 10) --decimals;
    for (double range = high - low; range < 1 && decimals < 30; range *= 10) ++decimals;
    std::string number = fmt::format("{:.{}f}", std::clamp(to, low, high), whole ? 0 : decimals);
    while (!whole && number.ends_with('0') && !number.ends_with(".0")) number.pop_back();
    if (!whole && (to <= low || to >= high)) number = fmt::format("{:#}", static_cast<float>(to <= low ? low : high));
    return std::string(text).replace(extent.first, extent.end - extent.first, number);
}

bool hasCode(std::string_view text) {
    const std::vector<Token> tokens = tokensOf(text);
    return std::any_of(tokens.begin(), tokens.end() - 1, [](const Token& token) {
        return token.kind != Token::Kind::Comment && token.kind != Token::Kind::LineEnd;
    });
}

Program compile(const Subject& subject, std::span<const Subject> layers) {
    requirePlainText(subject);
    Compilation shared{layers};
    shared.program.result = Parser(subject, shared).read();
    for (const auto& entry : shared.named) shared.program.layers.emplace_back(entry.first);
    return std::move(shared.program);
}

std::uint64_t seedOfCall(std::uint64_t subjectSeed, Basis basis, std::int64_t seedArgument) {
    const auto family = static_cast<std::uint64_t>(isCellular(basis) ? Basis::Cellular : basis);
    return deriveSeed(deriveSeed(subjectSeed, family), static_cast<std::uint64_t>(seedArgument));
}

}  // namespace yonder::formula
