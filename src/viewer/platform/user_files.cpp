#include "viewer/platform/user_files.hpp"

#include <fmt/chrono.h>

#include <cstdlib>

#include "yonder/base/output_file.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

namespace fs = std::filesystem;

std::optional<fs::path> folderFrom(const char* variable) {
    const char* value = std::getenv(variable);
    return value != nullptr && fs::path(value).is_absolute() ? std::optional(fs::path(value)) : std::nullopt;
}

fs::path homeFolder() {
    if (const auto home = folderFrom("HOME")) return *home;
    if (const auto profile = folderFrom("USERPROFILE")) return *profile;
    return fs::temp_directory_path();
}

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
    return folderFrom("XDG_STATE_HOME").value_or(homeFolder() / ".local" / "state") / "yonder";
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

fs::path newScreenshotPath() {
    std::error_code ignored;
    const fs::path pictures = homeFolder() / "Pictures";
    return unusedName(fs::is_directory(pictures, ignored) ? pictures : homeFolder(), "yonder", ".png");
}

fs::path typedPath(std::string_view text) {
    return (text.starts_with("~/") ? homeFolder() : fs::current_path()) /
           pathFromText(text.substr(text.starts_with("~/") ? 2 : 0));
}

}  // namespace yonder
