#include "yonder/io/png/screenshot.hpp"

#include <fstream>

#include "yonder/base/unicode.hpp"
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
    return startsAsPng(file) ? parseWorldFile(readPngWorld(file, name), name) : loadWorldFile(presetOrPath);
}

}  // namespace yonder
