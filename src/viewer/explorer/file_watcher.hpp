#pragma once

#include "viewer/explorer/formula_desk.hpp"
#include "viewer/explorer/notice.hpp"
#include "viewer/explorer/world_editor.hpp"

namespace yonder {

/// Brings in the changes that another program saves to the world's file, as one step that can be undone. What is not
/// saved here is kept.
class FileWatcher {
public:
    FileWatcher(WorldEditor& editor, const FormulaDesk& formulas, Notice& notice)
        : editor_(editor),
          formulas_(formulas),
          notice_(notice),
          file_(editor.file()),
          read_(stampOf(file_)),
          seen_(read_) {}

    /// Call it a few times a second. A file is read once it is the same at two looks, since it may be half written at
    /// the first. True if it was.
    bool look();

private:
    using Stamp = std::optional<std::pair<std::filesystem::file_time_type, std::uintmax_t>>;

    static Stamp stampOf(const std::filesystem::path& file);
    void reload();

    WorldEditor& editor_;
    const FormulaDesk& formulas_;
    Notice& notice_;
    std::filesystem::path file_;
    Stamp read_, seen_;
    bool complained_ = false;
};

}  // namespace yonder
