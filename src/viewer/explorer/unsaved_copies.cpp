#include "viewer/explorer/unsaved_copies.hpp"

#include <fmt/format.h>

#include "viewer/platform/user_files.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {

void UnsavedCopies::Copy::write() {
    if (path.empty()) path = newUnsavedWorldPath();
    std::error_code reportedByTheWrite;
    std::filesystem::create_directories(path.parent_path(), reportedByTheWrite);
    WorldFile whole = world;
    whole.camera = camera;
    writeFile(path, formatWorldFile(whole));
    isWritten = true;
}

void UnsavedCopies::update(const WorldEditor& editor, const SavedCamera& camera, bool isLeaving) {
    const auto known = copies_.find(editor.worldId());
    if (editor.hasUnsavedChanges()) {
        if (known != copies_.end() && known->second.world == editor.world && !isLeaving) return;
        Copy& copy = copies_[editor.worldId()];
        copy = {editor.world, camera, copy.path};
        return copy.write();
    }
    if (known == copies_.end()) return;
    // The user may have saved the world under the copy's own name.
    if (std::error_code ignored; !std::filesystem::equivalent(known->second.path, editor.file(), ignored))
        std::filesystem::remove(known->second.path, ignored);
    copies_.erase(known);
}

std::string UnsavedCopies::retry() {
    std::string failure;
    for (auto& [id, copy] : copies_) {
        try {
            if (!copy.isWritten) copy.write();
        } catch (const std::exception& error) {
            failure = error.what();
        }
    }
    return failure;
}

void UnsavedCopies::rescueInto(const std::filesystem::path& folder) {
    for (auto& [id, copy] : copies_) {
        if (copy.isWritten) continue;
        copy.path = folder / ("yonder-" + textOfPath(copy.path.filename()));
        copy.write();
        warn(fmt::format("the state folder cannot be written, so unsaved changes are in {}", textOfPath(copy.path)));
    }
}

std::filesystem::path UnsavedCopies::pathOf(int worldId) const {
    const auto known = copies_.find(worldId);
    return known != copies_.end() && known->second.isWritten ? known->second.path : std::filesystem::path();
}

}  // namespace yonder
