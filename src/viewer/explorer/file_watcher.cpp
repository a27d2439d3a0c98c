#include "viewer/explorer/file_watcher.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "yonder/base/unicode.hpp"
#include "yonder/io/merge.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace yonder {

FileWatcher::Stamp FileWatcher::stampOf(const std::filesystem::path& file) {
    std::error_code untimed, unsized;
    const std::pair stamp{std::filesystem::last_write_time(file, untimed), std::filesystem::file_size(file, unsized)};
    return untimed || unsized ? std::nullopt : Stamp(stamp);
}

bool FileWatcher::look() {
    if (editor_.file().empty()) return false;
    if (std::exchange(file_, editor_.file()) != editor_.file()) read_.reset();
    const Stamp now = stampOf(file_);
    // Some editors remove a file before they write it anew.
    if (std::exchange(seen_, now) != now || !now || std::exchange(read_, now) == now) return false;
    complained_ = !notice_.attempt([&] { reload(); });
    return true;
}

void FileWatcher::reload() {
    WorldFile theirs = loadWorldFile(std::filesystem::absolute(file_));
    const WorldFile& base = editor_.saved();
    theirs.camera = base.camera;
    const std::string name = textOfPath(file_.filename());
    if (theirs.settings == base.settings && theirs.bookmarks == base.bookmarks && theirs.comments == base.comments) {
        if (complained_) notice_.say("Reloaded " + name);
        return;  // As after a save of our own.
    }
    Merged merged = mergeWorlds(base, editor_.world, theirs, formulas_.unfinished());
    checkFormulas(merged.world.settings);
    editor_.reload(std::move(theirs), std::move(merged.world));
    if (merged.conflicts.empty()) return notice_.say("Reloaded " + name);
    notice_.complain(
        fmt::format("Reloaded {}, but kept your unsaved {}. \"Reset all\", under Layers, takes the file's.", name,
                    fmt::join(merged.conflicts, ", ")));
}

}  // namespace yonder
