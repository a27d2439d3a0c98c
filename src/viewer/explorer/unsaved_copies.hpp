#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "viewer/explorer/world_editor.hpp"

namespace yonder {

/// For as long as a world has unsaved changes, it has a copy in the state folder, which outlasts a crash. That goes for
/// each world that has been open, since Undo can go back to it.
class UnsavedCopies {
public:
    /// Writes or removes the copy of the editor's world, if that has been edited or saved since the last call, or
    /// with the latest camera if the user `isLeaving` it. Throws EnvironmentError, once for each edit.
    void update(const WorldEditor& editor, const SavedCamera& camera, bool isLeaving);

    /// Tries again those that could not be written, and returns why one still cannot, or nothing.
    std::string retry();
    /// The last resort, when nobody can be asked: writes those into another folder. Throws EnvironmentError.
    void rescueInto(const std::filesystem::path& folder);

    /// Empty if that world has no copy.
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
