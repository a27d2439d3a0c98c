#include "yonder/io/png/screenshot.hpp"

#include <fstream>

#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/about_file.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/png/png.hpp"

namespace yonder {

void saveScreenshot(const std::filesystem::path& path, const Image& image, const WorldFile& world,
                    const SavedCamera& camera) {
    savePng(path, image, formatWorldFile(world.sharedFrom(camera)));
}

std::filesystem::path fileOfWorld(const std::filesystem::path& presetOrPath) {
    std::error_code ignored;
    const bool isFile =
        !findPreset(textOfPath(presetOrPath)) && std::filesystem::is_regular_file(presetOrPath, ignored);
    return isFile ? std::filesystem::absolute(presetOrPath) : std::filesystem::path();
}

bool isScreenshot(const std::filesystem::path& presetOrPath) {
    // A pipe can be read only once, so only real files are looked at.
    std::ifstream file(fileOfWorld(presetOrPath), std::ios::binary);
    return startsAsPng(file);
}

WorldFile openWorld(const std::filesystem::path& presetOrPath) {
    const std::string name = textOfPath(presetOrPath);
    if (const auto fragment = fragmentOf(name)) return parseLink(*fragment);
    std::ifstream file(fileOfWorld(presetOrPath), std::ios::binary);
    if (!startsAsPng(file)) return loadWorldFile(presetOrPath);
    const std::optional<std::string> text = aboutFile(name, [&] { return readPngWorld(file); });
    if (!text) {
        throw InputError(name +
                         ": this picture carries no world; only Yonder's own screenshots do, and editors may "
                         "strip it. To make land of it, use `yonder sketch`");
    }
    return parseWorldFile(*text, name);
}

}  // namespace yonder
