#pragma once

#include <functional>
#include "viewer/explorer/formula_drafts.hpp"
#include "viewer/explorer/notice.hpp"
#include "viewer/explorer/world_editor.hpp"

namespace yonder {

/// Merges in the changes that another program saves to the world's file, as one step that can be undone. The user's
/// unsaved changes are kept.
class FileWatcher {
public:
    /// `goTo` is called with the file's camera when the other program has changed that.
    FileWatcher(WorldEditor& editor, const FormulaDrafts& formulas, Notice& notice,
                std::function<void(const SavedCamera&)> goTo)
        : editor_(editor),
          formulas_(formulas),
          notice_(notice),
          goTo_(std::move(goTo)),
          file_(editor.file()),
          read_(stampOf(file_)),
          seen_(read_) {}

    /// Checks the file. Call it a few times a second. A changed file is read only when its size and time are the same
    /// at two calls in a row, since it may be half written at the first. Returns true if it was read.
    bool look();

    /// Merges in the file's changes at once. Call it before writing over the world's file. Throws InputError if the
    /// file has a mistake, and also the first time that the file has a value that conflicts with an unsaved one.
    void takeInBeforeSaving();

private:
    using Stamp = std::optional<std::pair<std::filesystem::file_time_type, std::uintmax_t>>;

    static Stamp stampOf(const std::filesystem::path& file);
    void reload();

    WorldEditor& editor_;
    const FormulaDrafts& formulas_;
    Notice& notice_;
    std::function<void(const SavedCamera&)> goTo_;
    std::filesystem::path file_;
    Stamp read_, seen_;
    bool lastReloadFailed_ = false;
    std::vector<std::string> conflicts_;  ///< The keys whose values in the file conflicted with unsaved changes.
};

}  // namespace yonder
