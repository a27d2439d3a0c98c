#pragma once

#include <string>
#include <string_view>

#include "yonder/io/comments.hpp"
#include "yonder/terrain/parameters/field_types.hpp"

namespace yonder {

struct TomlSource {
    std::string text;
    std::vector<SourceLine> lines;
};

/// Turns a file as an editor saved it into UTF-8 that a strict TOML parser takes, line for line:
/// - it follows and drops a byte-order mark, and drops carriage returns;
/// - it sets the comments aside, whatever their code page;
/// - it quotes bare values, so that 64-bit seeds, floats and mistakes such as 0,5 arrive as they were written;
/// - it refuses a file that is too large or too deeply nested, before the parser can be hurt by it.
/// Throws InputError.
TomlSource prepareToml(std::string_view bytes, std::string_view name);

/// A TOML string literal. Bytes that are not UTF-8 become U+FFFD.
std::string quoteToml(std::string_view text);

/// The TOML for a value, given the text that its type formats it as.
std::string formatToml(TomlForm form, std::string text);

}  // namespace yonder
