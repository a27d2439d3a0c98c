#include "viewer/platform/user_files.hpp"

#include <fmt/chrono.h>

#include <random>

#include "viewer/platform/desktop.hpp"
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

fs::path newUnsavedWorldPath() {
    return unusedName(stateFolder(), "unsaved", fmt::format("-{:08x}.toml", std::random_device()()));
}

bool isUnsavedWorld(const fs::path& path) {
    std::error_code ignored;
    return textOfPath(path.filename()).starts_with("unsaved-") &&
           fs::equivalent(path.parent_path(), stateFolder(), ignored);
}

std::optional<fs::path> latestUnsavedWorld(const fs::path& except) {
    std::optional<fs::path> latest;
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(stateFolder(), ignored)) {
        if (!isUnsavedWorld(entry.path()) || entry.path() == except) continue;
        if (!latest || fs::last_write_time(entry.path(), ignored) > fs::last_write_time(*latest, ignored))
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
    if (text.starts_with("~/")) return desktop::folders().home / pathFromText(text.substr(2));
    return outputFolder() / pathFromText(text);
}

}  // namespace yonder
