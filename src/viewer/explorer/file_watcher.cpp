#include "viewer/explorer/file_watcher.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/merge.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace yonder {
namespace {

/// Whether the file's camera was edited. Its height may be given relative to the ground, so a new height is ignored if
/// the land has changed too.
bool hasAnotherCamera(const WorldFile& before, const WorldFile& after) {
    if (!before.camera || !after.camera) return after.camera.has_value();
    SavedCamera same = *after.camera;
    if (before.settings != after.settings) same.pose.block.y = before.camera->pose.block.y;
    return same != *before.camera;
}

}  // namespace

FileWatcher::Stamp FileWatcher::stampOf(const std::filesystem::path& file) {
    std::error_code untimed, unsized;
    const std::pair stamp{std::filesystem::last_write_time(file, untimed), std::filesystem::file_size(file, unsized)};
    return untimed || unsized ? std::nullopt : Stamp(stamp);
}

bool FileWatcher::look() {
    if (editor_.file().empty()) return false;
    if (std::exchange(file_, editor_.file()) != editor_.file()) {
        read_.reset();
        conflicts_.clear();
    }
    const Stamp now = stampOf(file_);
    // Some editors remove a file before they write it anew.
    if (std::exchange(seen_, now) != now || !now || std::exchange(read_, now) == now) return false;
    lastReloadFailed_ = !notice_.attempt([&] { reload(); });
    return true;
}

void FileWatcher::reload() {
    const WorldFile theirs = loadWorldFile(std::filesystem::absolute(editor_.file()));
    const WorldFile& base = editor_.onDisk();
    const std::string name = textOfPath(editor_.file().filename());
    if (theirs == base) {
        if (lastReloadFailed_) notice_.say("Reloaded " + name);
        return;  // The file has not really changed, as after the viewer's own save.
    }
    WorldFile mine = editor_.world;
    // Saving rounds the bookmarks, which must not count as the user's change.
    if (mine.bookmarks == editor_.saved().bookmarks) mine.bookmarks = base.bookmarks;
    Merged merged = mergeWorlds(base, mine, theirs, formulas_.unfinished());
    checkFormulas(merged.world.settings);
    if (theirs.camera && hasAnotherCamera(base, theirs)) goTo_(*theirs.camera);
    editor_.reload(theirs, std::move(merged.world));
    conflicts_.insert(conflicts_.end(), merged.conflicts.begin(), merged.conflicts.end());
    if (merged.conflicts.empty()) return notice_.say("Reloaded " + name);
    notice_.complain(
        fmt::format("Reloaded {}, but kept your unsaved {}. \"Reset all\", under Layers, takes the file's.", name,
                    fmt::join(merged.conflicts, ", ")));
}

void FileWatcher::takeInBeforeSaving() {
    const std::string name = textOfPath(editor_.file().filename());
    lastReloadFailed_ = false;
    const Stamp now = stampOf(editor_.file());
    try {
        if (now && now->second > 0) reload();
    } catch (const InputError& error) {
        read_ = seen_ = now;  // This stops `look` from reporting the same mistake again.
        throw InputError(fmt::format(
            "Not saved, because that would replace what another program has written. Mend it there, or use Save as. {}",
            error.what()));
    }
    const std::vector<std::string> conflicts = std::exchange(conflicts_, {});
    if (conflicts.empty() || !editor_.hasUnsavedChanges()) return;
    throw InputError(fmt::format(
        "Not saved, because {} has another {} than you have here. Save again to replace that, or use Save as.", name,
        fmt::join(conflicts, ", ")));
}

}  // namespace yonder
