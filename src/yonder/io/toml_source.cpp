#include "yonder/io/toml_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/about_file.hpp"
#include "yonder/io/world_file.hpp"

namespace yonder {
namespace {

constexpr int kMaxNesting = 8;
constexpr std::string_view kNoBreakSpace = "\xC2\xA0";

std::string unifyLineEnds(std::string_view text) {
    std::string unified;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r') unified += text[i];
        if (text[i] == '\r' && !text.substr(i + 1).starts_with('\n')) unified += '\n';
    }
    return unified;
}

class SourceScanner {
public:
    SourceScanner(std::string_view text, std::string_view name) : rest_(text), name_(name) {}

    TomlSource run() {
        const std::size_t size = rest_.size();
        while (!rest_.empty()) {
            const char letter = rest_.front();
            if (letter == '#') {
                takeComment();
            } else if (letter == '"' || letter == '\'') {
                copyString();
            } else if (rest_.starts_with(kNoBreakSpace)) {
                skipSpaces();
            } else {
                copyPunctuation(letter);
            }
            if (size - rest_.size() - quoted_ > kMaxPlainBytes)
                refuse(
                    fmt::format("the file is too large; the limit, apart from a picture, is {} bytes", kMaxPlainBytes));
        }
        std::vector<SourceLine> lines;
        lines.reserve(std::count(out_.begin(), out_.end(), '\n') + 1);  // There may be millions.
        auto comment = comments_.begin();
        for (const std::string_view line : split(out_, '\n')) {
            const bool has = comment != comments_.end() && out_.data() + comment->first == line.data() + line.size();
            lines.push_back({!trim(line).empty(), has ? std::move((comment++)->second) : ""});
        }
        return {std::move(out_), std::move(lines)};
    }

private:
    [[noreturn]] void refuse(std::string_view cause) const {
        throw InputError(fmt::format("{}:{}: {}", name_, 1 + std::count(out_.begin(), out_.end(), '\n'), cause));
    }

    void check(std::string_view text) const {
        if (!isUtf8(text)) refuse("this line is neither UTF-8 nor UTF-16; save the file as UTF-8");
    }

    void copy(std::size_t count) {
        check(rest_.substr(0, count));
        out_ += rest_.substr(0, count);
        rest_.remove_prefix(std::min(count, rest_.size()));
    }

    void takeComment() {
        const std::string_view line = rest_.substr(0, rest_.find('\n'));
        rest_.remove_prefix(line.size());
        std::string comment(line);
        // TOML allows no control character in a comment but the tab.
        std::replace_if(
            comment.begin(), comment.end(), [](char letter) { return isControl(letter) && letter != '\t'; }, ' ');
        comments_.emplace_back(out_.size(), trim(comment));
    }

    void skipSpaces() {
        while (rest_.starts_with(' ') || rest_.starts_with('\t') || rest_.starts_with(kNoBreakSpace)) {
            rest_.remove_prefix(rest_.starts_with(kNoBreakSpace) ? 2 : 1);
        }
        out_ += ' ';
    }

    void copyString() {
        const char quote = rest_.front();
        const std::string fence(rest_.starts_with(std::string(3, quote)) ? 3 : 1, quote);
        std::size_t end = fence.size();
        while (end < rest_.size() && !rest_.substr(end).starts_with(fence)) {
            if (rest_[end] == '\n' && fence.size() == 1) refuse("a quotation mark is missing at the end of the line");
            end += quote == '"' && rest_[end] == '\\' ? 2 : 1;
        }
        end += fence.size();
        while (fence.size() == 3 && end < rest_.size() && rest_[end] == quote) ++end;
        // Only long strings are exempt from kMaxPlainBytes. Millions of short ones would cost as much as millions of
        // numbers. Line ends are never exempt, since each line gets a SourceLine.
        const std::string_view text = rest_.substr(0, end);
        if (end > kLongText) quoted_ += text.size() - std::count(text.begin(), text.end(), '\n');
        copy(end);
    }

    void copyPunctuation(char letter) {
        if (letter == '[' || letter == '{') ++depth_;
        if (letter == ']' || letter == '}') depth_ = std::max(depth_ - 1, 0);
        // Dotted keys nest tables too. Decimal points add little, since the count restarts at each value.
        dots_ = letter == '\n' || letter == ',' || letter == '=' ? 0 : dots_ + (letter == '.' ? 1 : 0);
        if (depth_ + dots_ > kMaxNesting)
            refuse(fmt::format("this is nested too deeply; the limit is {} levels", kMaxNesting));
        if (letter == '\0')
            refuse("this is not text, or is UTF-16 with no byte-order mark; save a world file as UTF-8");
        if ((letter & 0x80) != 0) refuse("only comments and quoted text may hold letters outside ASCII");
        copy(1);
        if (letter == '\n') lineHasValue_ = false;
        // Do this only once in a line, or a line of many '=' signs would be scanned to its end from each of them.
        if (letter == '=' && depth_ == 0 && !std::exchange(lineHasValue_, true)) quoteBareValue();
    }

    void quoteBareValue() {
        skipSpaces();
        std::string_view value = trim(rest_.substr(0, rest_.find_first_of("#\n")));
        if (value.empty() || std::string_view("\"'[{").find(value.front()) != std::string_view::npos) return;
        const bool needsToml = value.find('_') != std::string_view::npos || value.starts_with("0x") ||
                               value.starts_with("0o") || value.starts_with("0b");
        if (needsToml) return;
        rest_.remove_prefix(value.data() + value.size() - rest_.data());
        while (value.ends_with(kNoBreakSpace)) value = trim(value.substr(0, value.size() - 2));
        check(value);
        if (value.starts_with("\xE2\x80")) refuse("these are curly quotation marks; use straight ones (\")");
        out_ += quoteToml(value);
    }

    std::string_view rest_;
    std::string_view name_;
    std::string out_;
    std::vector<std::pair<std::size_t, std::string>> comments_;  ///< Each comment, with its position in `out_`.
    std::size_t quoted_ = 0;                                     ///< How many bytes so far are in long strings.
    int depth_ = 0;
    int dots_ = 0;
    bool lineHasValue_ = false;
};

/// A TOML string literal that keeps the line breaks of the text.
std::string quoteLines(std::string_view text) {
    if (text.find_first_of("\n\"") == std::string_view::npos) return quoteToml(text);
    std::string quoted = "\"\"\"\n";
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        // A quotation mark is escaped only where it could be part of the closing three.
        const bool isPlain = letter == '"' ? i + 1 < text.size() && text[i + 1] != '"' : letter != '\\';
        quoted += letter == '\r' ? std::string("\\r") : isPlain ? std::string{letter} : std::string{'\\', letter};
    }
    return quoted + "\"\"\"";
}

/// Turns 1,2,3,4 into [[1, 2], [3, 4]].
std::string bracketPairs(std::string_view numbers) {
    std::string text = "[[";
    bool isSecond = false;
    for (const char letter : numbers) {
        if (letter == ',') {
            text += std::exchange(isSecond, !isSecond) ? "], [" : ", ";
        } else {
            text += letter;
        }
    }
    return text + "]]";
}

}  // namespace

TomlSource prepareToml(std::string_view bytes, std::string_view name) {
    if (bytes.size() > kMaxWorldBytes) {
        throw InputError(
            fmt::format("{}: the file is too large; the limit for a world file is {} bytes", name, kMaxWorldBytes));
    }
    const std::string text = unifyLineEnds(aboutFile(std::string(name), [&] { return decodeText(bytes); }));
    // A failed copy leaves an empty file, and opening the default world in its place would hide that.
    if (trim(text).empty())
        throw InputError(fmt::format("{}: the file is empty; the shortest world is `seed = 7`", name));
    return SourceScanner(text, name).run();
}

std::string quoteToml(std::string_view text) {
    std::string quoted = "\"";
    for (const char letter : repairUtf8(text)) {
        if (letter == '"' || letter == '\\') quoted += '\\';
        const bool control = isControl(letter);
        quoted += control ? fmt::format("\\u{:04X}", static_cast<int>(letter)) : std::string(1, letter);
    }
    return quoted + '"';
}

std::string formatToml(TomlForm form, std::string text) {
    switch (form) {
        case TomlForm::Quoted:
        case TomlForm::Tuple: return quoteToml(text);
        case TomlForm::Lines: return quoteLines(text);
        case TomlForm::Pairs: return bracketPairs(text);
        default: return text;
    }
}

}  // namespace yonder
