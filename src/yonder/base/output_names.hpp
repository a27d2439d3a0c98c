#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace yonder {

/// Throws InputError if the name ends in the extension of a well-known format other than `extension`, such as ".png".
void requireFittingName(const std::filesystem::path& path, std::string_view extension);

/// Throws InputError if writing `output` would replace or add to the file `input`, by any name or link. An empty
/// `input` always passes.
void requireApart(const std::filesystem::path& input, const std::filesystem::path& output);

}  // namespace yonder
