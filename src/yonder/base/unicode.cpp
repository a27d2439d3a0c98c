#include "yonder/base/unicode.hpp"

#include <utf8proc.h>

#include <cstdlib>
#include <memory>

#include "yonder/error.hpp"

namespace yonder {
namespace {

const utf8proc_uint8_t* bytesOfText(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// Calls `visit(bytes, isValid)` for each character, and for each byte that is not part of a valid character.
template <class Visit>
void eachCharacter(std::string_view text, Visit visit) {
    while (!text.empty()) {
        utf8proc_int32_t code = 0;
        const utf8proc_ssize_t length = utf8proc_iterate(bytesOfText(text), std::ssize(text), &code);
        const std::string_view bytes = text.substr(0, length > 0 ? length : 1);
        visit(bytes, length > 0);
        text.remove_prefix(bytes.size());
    }
}

}  // namespace

bool isUtf8(std::string_view text) {
    bool all = true;
    eachCharacter(text, [&](std::string_view, bool isValid) { all = all && isValid; });
    return all;
}

std::string repairUtf8(std::string_view text) {
    std::string repaired;
    eachCharacter(text, [&](std::string_view bytes, bool isValid) { repaired += isValid ? bytes : "\xEF\xBF\xBD"; });
    return repaired;
}

std::size_t countCharacters(std::string_view text) {
    std::size_t count = 0;
    eachCharacter(text, [&](std::string_view, bool) { ++count; });
    return count;
}

std::string normalisedText(std::string_view text) {
    constexpr int kOptions =
        UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_IGNORE | UTF8PROC_LUMP | UTF8PROC_STRIPCC;
    utf8proc_uint8_t* result = nullptr;
    const utf8proc_ssize_t length =
        utf8proc_map(bytesOfText(text), std::ssize(text), &result, static_cast<utf8proc_option_t>(kOptions));
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
    if (length < 0) throw InputError(utf8proc_errmsg(length));
    return {result, result + length};
}

std::string decodeText(std::string_view bytes) {
    if (bytes.starts_with("\xEF\xBB\xBF")) return std::string(bytes.substr(3));
    const bool isBigEndian = bytes.starts_with("\xFE\xFF");
    if (!isBigEndian && !bytes.starts_with("\xFF\xFE")) return std::string(bytes);
    std::u16string units;
    for (std::size_t i = 2; i + 1 < bytes.size(); i += 2) {
        const auto first = static_cast<unsigned char>(bytes[i]), second = static_cast<unsigned char>(bytes[i + 1]);
        units += static_cast<char16_t>(isBigEndian ? first << 8 | second : second << 8 | first);
    }
    try {
        // std::filesystem::path is the only converter from UTF-16 that the standard has not deprecated.
        return textOfPath(units);
    } catch (const std::runtime_error&) {
        throw InputError("it starts as UTF-16 does, but is damaged; save it as UTF-8");
    }
}

}  // namespace yonder
