#include "yonder/base/output_names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/system.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"

namespace yonder {

void requireFittingName(const std::filesystem::path& path, std::string_view extension) {
    const std::string given = lowerCase(textOfPath(path.extension()));
    const auto isAmong = [&](std::initializer_list<std::string_view> known) {
        return std::find(known.begin(), known.end(), given) != known.end();
    };
    const bool misleads =
        isAmong({".toml", ".png",  ".jpg", ".jpeg", ".bmp",     ".tif",   ".tiff",      ".exr",       ".npy", ".vox",
                 ".glb",  ".gltf", ".obj", ".fbx",  ".geojson", ".schem", ".schematic", ".litematic", ".nbt", ".mts"});
    if (given == extension || !misleads) return;
    throw InputError(fmt::format("this writes a {}{}, so its name cannot end in {}", extension,
                                 extension.empty() ? "folder" : " file", given));
}

void requireApart(const std::filesystem::path& input, const std::filesystem::path& output) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(input, ignored)) return;
    if (!(output == "-" ? os::isStandardOutput(input) : std::filesystem::equivalent(input, output, ignored))) return;
    throw InputError(
        fmt::format("{} is the file that this world came from, and writing it would destroy that; choose "
                    "another name",
                    output == "-" ? "standard output" : textOfPath(output)));
}

}  // namespace yonder
