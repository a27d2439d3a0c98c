#include "viewer/platform/user_files.hpp"

#include <fmt/chrono.h>

#include "viewer/platform/desktop.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

namespace fs = std::filesystem;

/// The time is in UTC, so that the names sort from oldest to newest.
fs::path unusedName(const fs::path& folder, std::string_view prefix, std::string_view extension) {
    for (int count = 0;; ++count) {
        fs::path path = folder / fmt::format("{}-{:%Y%m%d-%H%M%S}-{:02}{}", prefix, fmt::gmtime(std::time(nullptr)),
                                             count, extension);
        if (std::error_code ignored; !fs::exists(path, ignored)) return path;
    }
}

}  // namespace

fs::path stateFolder() {
    return desktop::folders().state;
}

fs::path keepUnsavedWorld(const WorldFile& world) {
    std::error_code reportedByTheWrite;
    fs::create_directories(stateFolder(), reportedByTheWrite);
    fs::path path = unusedName(stateFolder(), "unsaved", ".toml");
    writeFile(path, formatWorldFile(world));
    return path;
}

std::optional<fs::path> latestUnsavedWorld() {
    std::optional<fs::path> latest;
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(stateFolder(), ignored)) {
        if (textOfPath(entry.path().filename()).starts_with("unsaved-") && (!latest || entry.path() > *latest))
            latest = entry.path();
    }
    return latest;
}

fs::path outputFolder() {
    std::error_code ignored;
    const desktop::Folders folders = desktop::folders();
    return fs::is_directory(folders.pictures, ignored) ? folders.pictures : folders.home;
}

fs::path newScreenshotPath() {
    return unusedName(outputFolder(), "yonder", ".png");
}

fs::path typedPath(std::string_view text) {
    return (text.starts_with("~/") ? desktop::folders().home : outputFolder()) /
           pathFromText(text.substr(text.starts_with("~/") ? 2 : 0));
}

}  // namespace yonder
