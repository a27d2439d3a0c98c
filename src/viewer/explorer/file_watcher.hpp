#pragma once

#include <functional>
#include "viewer/explorer/formula_desk.hpp"
#include "viewer/explorer/notice.hpp"
#include "viewer/explorer/world_editor.hpp"

namespace yonder {

/// Brings in the changes that another program saves to the world's file, as one step that can be undone. What is not
/// saved here is kept.
class FileWatcher {
public:
    /// `goTo` is given the file's camera when that has been changed.
    FileWatcher(WorldEditor& editor, const FormulaDesk& formulas, Notice& notice,
                std::function<void(const SavedCamera&)> goTo)
        : editor_(editor),
          formulas_(formulas),
          notice_(notice),
          goTo_(std::move(goTo)),
          file_(editor.file()),
          read_(stampOf(file_)),
          seen_(read_) {}

    /// Call it a few times a second. A file is read once it is the same at two looks, since it may be half written at
    /// the first. True if it was.
    bool look();

    /// Call it before writing over the world's file. It takes in what is there at once. Throws InputError if the file
    /// has a mistake, and the first time that it has a value which is not the one kept here.
    void takeInBeforeSaving();

private:
    using Stamp = std::optional<std::pair<std::filesystem::file_time_type, std::uintmax_t>>;

    static Stamp stampOf(const std::filesystem::path& file);
    void reload();

    WorldEditor& editor_;
    const FormulaDesk& formulas_;
    Notice& notice_;
    std::function<void(const SavedCamera&)> goTo_;
    std::filesystem::path file_;
    Stamp read_, seen_;
    bool complained_ = false;
    std::vector<std::string> conflicts_;  ///< The keys whose values in the file were not taken in.
};

}  // namespace yonder
