// Finding a world by its name or path.
#include "yonder/io/world.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <fstream>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/world_file.hpp"

namespace yonder {
namespace {

std::string_view presetName(const EmbeddedFile& file) {
    return file.name.substr(0, file.name.find('.'));
}

/// Reads a file, but little more of it than the size limit, so that a huge file or an endless device is refused at
/// once.
std::string readWorldBytes(const std::filesystem::path& path, const std::string& name) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) throw InputError(name + " is a folder, not a world file");
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        const std::string cause = std::generic_category().message(errno);
        const std::string hint = suggestion(name, presetNames());
        throw InputError(
            fmt::format("cannot open '{}': {}{}", name, cause,
                        hint.empty() ? fmt::format("; the presets are {}", fmt::join(presetNames(), ", ")) : hint));
    }
    constexpr std::size_t kAtOnce = 1 << 16;
    std::string bytes;
    while (file && bytes.size() <= kMaxWorldBytes) {
        bytes.resize(bytes.size() + kAtOnce);
        file.read(&bytes[bytes.size() - kAtOnce], kAtOnce);
        bytes.resize(bytes.size() - kAtOnce + file.gcount());
    }
    if (file.bad()) throw InputError("cannot read '" + name + "'");
    return bytes;
}

}  // namespace

std::vector<std::string_view> presetNames() {
    std::vector<std::string_view> names;
    for (const EmbeddedFile& file : presetFiles()) names.push_back(presetName(file));
    std::stable_partition(names.begin(), names.end(), [](std::string_view name) { return name == "default"; });
    return names;
}

std::optional<WorldFile> findPreset(std::string_view name) {
    std::string wanted = lowerCase(name);
    std::replace_if(
        wanted.begin(), wanted.end(), [](char letter) { return letter == ' ' || letter == '_'; }, '-');
    for (const EmbeddedFile& file : presetFiles()) {
        // The preset's comments are left out, as they would not be true of a world made from it.
        if (presetName(file) == wanted) return WorldFile{parseWorldFile(file.bytes, file.name).settings};
    }
    return std::nullopt;
}

WorldFile loadWorldFile(const std::filesystem::path& presetOrPath) {
    const std::string name = textOfPath(presetOrPath);
    if (auto preset = findPreset(name)) return std::move(*preset);
    return parseWorldFile(readWorldBytes(presetOrPath, name), name);
}

WorldSettings parseWorld(std::string_view text) {
    return parseWorldFile(text, "world").settings;
}

WorldSettings loadWorld(const std::filesystem::path& presetOrPath) {
    return loadWorldFile(presetOrPath).settings;
}

}  // namespace yonder
