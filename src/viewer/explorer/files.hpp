#pragma once

#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/file_watcher.hpp"
#include "viewer/explorer/formula_desk.hpp"
#include "viewer/explorer/live_world.hpp"
#include "viewer/explorer/notice.hpp"
#include "viewer/explorer/unsaved_copies.hpp"
#include "viewer/explorer/world_editor.hpp"
#include "yonder/exports/export.hpp"

namespace yonder {

struct Exported {
    ExportRequest request;
    std::string warning;
};

/// All that the viewer writes: worlds, screenshots and exports.
class Files {
public:
    Files(WorldEditor& editor, FileWatcher& watcher, const FormulaDesk& formulas, const Scene& scene, LiveWorld& world,
          Notice& notice)
        : editor_(editor), watcher_(watcher), formulas_(formulas), scene_(scene), world_(world), notice_(notice) {}

    [[nodiscard]] WorldFile worldWithCamera() const;

    bool save(const std::filesystem::path& path);
    void takeScreenshot();

    /// See UnsavedCopies::update. A failure becomes the notice, and returns false.
    bool keepUnsavedChanges(bool isLeaving = false);
    [[nodiscard]] std::filesystem::path unsavedCopy() const { return copies_.pathOf(editor_.worldId()); }
    /// Keeps what it can, and returns a sentence for each thing that quitting now would still lose.
    [[nodiscard]] std::vector<std::string> prepareToQuit();
    /// The same for when nobody can be asked. It says on standard error where the changes are.
    void quitUnasked();

    /// Exports in the background, and says so once `collect` has the result.
    void startExport(const ExportRequest& request);
    void collect();
    [[nodiscard]] BackgroundTask<Exported>& exporting() { return exporting_; }
    [[nodiscard]] bool isBusy() const { return exporting_.isRunning(); }

private:
    WorldEditor& editor_;
    FileWatcher& watcher_;
    const FormulaDesk& formulas_;
    const Scene& scene_;
    LiveWorld& world_;
    Notice& notice_;
    BackgroundTask<Exported> exporting_;
    UnsavedCopies copies_;
};

}  // namespace yonder
