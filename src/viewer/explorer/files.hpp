#pragma once

#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/file_watcher.hpp"
#include "viewer/explorer/formula_desk.hpp"
#include "viewer/explorer/live_world.hpp"
#include "viewer/explorer/notice.hpp"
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

    /// For as long as the world has unsaved changes, it has a copy in the state folder, which outlasts a crash. This
    /// writes or removes that, if the world has been edited or saved since the last call.
    void keepUnsavedChanges();
    /// Call it before the world is closed. The copy is then left for good, and this returns where, if there is one.
    /// Throws EnvironmentError.
    [[nodiscard]] std::filesystem::path leaveUnsavedChanges();
    [[nodiscard]] const std::filesystem::path& unsavedCopy() const { return copy_; }

    /// Exports in the background, and says so once `collect` has the result.
    void startExport(const ExportRequest& request);
    void collect();
    [[nodiscard]] BackgroundTask<Exported>& exporting() { return exporting_; }
    [[nodiscard]] bool isBusy() const { return exporting_.isRunning(); }

private:
    void updateCopy(std::filesystem::path& copy) const;

    WorldEditor& editor_;
    FileWatcher& watcher_;
    const FormulaDesk& formulas_;
    const Scene& scene_;
    LiveWorld& world_;
    Notice& notice_;
    BackgroundTask<Exported> exporting_;
    std::filesystem::path copy_;
    std::optional<WorldFile> copied_;
};

}  // namespace yonder
