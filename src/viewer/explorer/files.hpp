#pragma once

#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/file_watcher.hpp"
#include "viewer/explorer/formula_drafts.hpp"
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

/// Writes all of the viewer's files: worlds, screenshots and exports.
class Files {
public:
    Files(WorldEditor& editor, FileWatcher& watcher, const FormulaDrafts& formulas, const Scene& scene,
          LiveWorld& world, Notice& notice)
        : editor_(editor), watcher_(watcher), formulas_(formulas), scene_(scene), world_(world), notice_(notice) {}

    [[nodiscard]] WorldFile worldWithCamera() const;

    bool save(const std::filesystem::path& path);
    void takeScreenshot();

    /// Calls UnsavedCopies::update. If that fails, shows the error and returns false.
    bool keepUnsavedChanges(bool isLeaving = false);
    [[nodiscard]] std::filesystem::path unsavedCopy() const { return copies_.pathOf(editor_.worldId()); }
    /// Writes recovery copies, and returns a sentence for each thing that quitting now would still lose.
    [[nodiscard]] std::vector<std::string> prepareToQuit();
    /// Prepares to quit when the user cannot be asked. It reports on standard error what is lost, and where any changes
    /// were rescued to.
    void quitUnasked();

    /// Starts an export in the background. `collect` tells the user when it has finished.
    void startExport(const ExportRequest& request);
    void collect();
    [[nodiscard]] BackgroundTask<Exported>& exporting() { return exporting_; }
    [[nodiscard]] bool isBusy() const { return exporting_.isRunning(); }

private:
    WorldEditor& editor_;
    FileWatcher& watcher_;
    const FormulaDrafts& formulas_;
    const Scene& scene_;
    LiveWorld& world_;
    Notice& notice_;
    BackgroundTask<Exported> exporting_;
    UnsavedCopies copies_;
};

}  // namespace yonder
