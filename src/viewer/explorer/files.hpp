#pragma once

#include "viewer/explorer/background_task.hpp"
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
    Files(WorldEditor& editor, const FormulaDesk& formulas, const Scene& scene, LiveWorld& world, Notice& notice)
        : editor_(editor), formulas_(formulas), scene_(scene), world_(world), notice_(notice) {}

    bool save(const std::filesystem::path& path);
    /// Puts unsaved changes, if there are any, in the state folder, and returns where. Throws EnvironmentError.
    [[nodiscard]] std::optional<std::filesystem::path> keepUnsavedChanges() const;
    void takeScreenshot();

    /// Exports in the background, and says so once `collect` has the result.
    void startExport(const ExportRequest& request);
    void collect();
    [[nodiscard]] BackgroundTask<Exported>& exporting() { return exporting_; }
    [[nodiscard]] bool isBusy() const { return exporting_.isRunning(); }

private:
    [[nodiscard]] WorldFile worldWithCamera() const;

    WorldEditor& editor_;
    const FormulaDesk& formulas_;
    const Scene& scene_;
    LiveWorld& world_;
    Notice& notice_;
    BackgroundTask<Exported> exporting_;
};

}  // namespace yonder
