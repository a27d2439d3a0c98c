#include "yonder/base/unicode.hpp"

#include <bit>
#include <cstdint>

namespace yonder {
namespace {

void appendUtf8(std::string& out, std::uint32_t code) {
    const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    out += static_cast<char>(tail == 0 ? code : 0xFF80U >> tail | code >> 6 * tail);
    for (int i = tail - 1; i >= 0; --i) out += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

std::uint32_t codeOf(std::string_view character) {
    std::uint32_t code =
        static_cast<unsigned char>(character[0]) & (character.size() == 1 ? 0x7FU : 0x7FU >> character.size());
    for (const char byte : character.substr(1)) code = code << 6 | (byte & 0x3F);
    return code;
}

/// The length of the character that `text` starts with, or 0 if it is malformed.
std::size_t characterLength(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) return 1;
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length < 2 || length > 4 || length > text.size()) return 0;
    const std::uint32_t code = codeOf(text.substr(0, length));
    // Encoding it again catches overlong forms and bad trailing bytes alike.
    std::string again;
    appendUtf8(again, code);
    return text.starts_with(again) && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) ? length : 0;
}

std::string decodeUtf16(std::string_view bytes, bool bigEndian) {
    const auto unit = [&](std::size_t i) -> std::uint32_t {
        return static_cast<unsigned char>(bytes[i + (bigEndian ? 1 : 0)]) |
               static_cast<unsigned char>(bytes[i + (bigEndian ? 0 : 1)]) << 8;
    };
    std::string text;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        std::uint32_t code = unit(i);
        if (code >> 10 == 0x36 && i + 3 < bytes.size() && unit(i + 2) >> 10 == 0x37) {
            i += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit(i) & 0x3FF));
        }
        appendUtf8(text, code);
    }
    return text;
}

}  // namespace

bool isUtf8(std::string_view text) {
    return repairUtf8(text).size() == text.size();
}

std::string repairUtf8(std::string_view text) {
    std::string repaired;
    while (!text.empty()) {
        const std::size_t length = characterLength(text);
        repaired += length == 0 ? "\xEF\xBF\xBD" : text.substr(0, length);
        text.remove_prefix(length == 0 ? 1 : length);
    }
    return repaired;
}

std::u32string charactersOf(std::string_view text) {
    std::u32string characters;
    const std::string repaired = repairUtf8(text);
    for (std::string_view rest = repaired; !rest.empty(); rest.remove_prefix(characterLength(rest)))
        characters.push_back(codeOf(rest.substr(0, characterLength(rest))));
    return characters;
}

std::string decodeText(std::string_view bytes) {
    // Without a mark, UTF-16 still gives itself away: TOML starts with ASCII, so one of the first two bytes is zero.
    const bool little = bytes.starts_with("\xFF\xFE") || (bytes.size() >= 2 && bytes[0] != 0 && bytes[1] == 0);
    const bool big = bytes.starts_with("\xFE\xFF") || (bytes.size() >= 2 && bytes[0] == 0 && bytes[1] != 0);
    std::string text = little || big ? decodeUtf16(bytes, big) : std::string(bytes);
    if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
    return text;
}

}  // namespace yonder
