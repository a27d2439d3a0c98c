#include "yonder/io/png/screenshot.hpp"

#include <fstream>

#include "yonder/base/unicode.hpp"
#include "yonder/io/png/png.hpp"

namespace yonder {

void saveScreenshot(const std::filesystem::path& path, const Image& image, const WorldSettings& settings,
                    const SavedCamera& camera) {
    savePng(path, image, formatWorldFile({settings, {}, camera}));
}

WorldFile openWorld(const std::filesystem::path& presetOrPath) {
    // A pipe can be read only once, so only real files are looked at first.
    const std::string name = textOfPath(presetOrPath);
    if (std::error_code ignored; !findPreset(name) && std::filesystem::is_regular_file(presetOrPath, ignored)) {
        std::ifstream file(presetOrPath, std::ios::binary);
        if (startsAsPng(file)) return parseWorldFile(readPngWorld(file, name), name);
    }
    return loadWorldFile(presetOrPath);
}

}  // namespace yonder
