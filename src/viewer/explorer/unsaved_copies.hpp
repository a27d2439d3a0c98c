#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "viewer/explorer/world_editor.hpp"

namespace yonder {

/// Keeps a recovery copy of each world that has unsaved changes in the state folder, where it survives a crash. That
/// includes worlds that were open earlier, since Undo can go back to them.
class UnsavedCopies {
public:
    /// Writes the copy of the editor's world if it has been edited since the last call, and removes the copy if it has
    /// been saved. If the user `isLeaving` the world, the copy is written again with the latest camera. Throws
    /// EnvironmentError, once for each edit.
    void update(const WorldEditor& editor, const SavedCamera& camera, bool isLeaving);

    /// Tries again to write the copies that failed. Returns the error if one still fails, or else an empty text.
    std::string retry();
    /// Writes the copies that failed into another folder. It is the last resort when the user cannot be asked. Throws
    /// EnvironmentError.
    void rescueInto(const std::filesystem::path& folder);

    /// Returns the path of a world's copy, which is empty if it has none.
    [[nodiscard]] std::filesystem::path pathOf(int worldId) const;

private:
    struct Copy {
        WorldFile world;
        SavedCamera camera;
        std::filesystem::path path;
        bool isWritten = false;

        void write();
    };

    std::map<int, Copy> copies_;
};

}  // namespace yonder
