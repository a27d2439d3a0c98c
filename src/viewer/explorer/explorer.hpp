#pragma once

#include "viewer/explorer/autopilot.hpp"
#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/fly_camera.hpp"
#include "viewer/explorer/notice.hpp"
#include "viewer/explorer/round_trip.hpp"
#include "viewer/explorer/world_editor.hpp"
#include "yonder/exports/export.hpp"
#include "yonder/verify/order_check.hpp"
#include "yonder/verify/sequential_terrain.hpp"

namespace yonder {

struct ExplorerStart {
    WorldFile world;
    std::string source;  ///< The preset or file that it came from, if any.
    Scene scene;
    int workers = 1;
};

/// The viewer without its window and widgets: a world, a camera in it, and all that can be done with them. Panels
/// change the public members directly, and `advance` brings the terrain and the picture into line. It needs a current
/// OpenGL context. Its actions do not throw: a failure becomes the notice, and changes nothing.
class Explorer {
public:
    explicit Explorer(const ExplorerStart& start);

    WorldEditor editor;
    Randomness randomness = Randomness::Pure;
    Scene scene;
    FlyCamera camera;
    std::optional<Autopilot> autopilot;
    bool clockRuns = false;  ///< Clouds and ripples move.
    Notice notice;
    Renderer renderer;
    ChunkManager chunks;

    std::optional<RoundTrip> roundTrip;
    std::optional<RoundTripResult> roundTripResult;
    BackgroundTask<OrderReport> verifying;
    std::optional<OrderReport> verified;
    BackgroundTask<std::optional<BlockPos>> searching;
    BackgroundTask<std::string> exporting;

    /// One frame: moves the camera, streams terrain and draws into `renderer.picture()`.
    void advance(const Steering& steering, double seconds);

    /// Whether there will be something new to show even if the user does nothing.
    [[nodiscard]] bool isBusy() const;

    [[nodiscard]] WorldSettings& settings() { return editor.world.settings; }
    /// Always the pure one, as of the last frame.
    [[nodiscard]] const std::shared_ptr<const Terrain>& terrain() const { return terrain_; }
    [[nodiscard]] const RevisitLedger& ledger() { return renderer.store().ledger(); }

    bool open(const std::filesystem::path& presetOrPath);
    bool save(const std::filesystem::path& path);
    /// Puts unsaved changes, if there are any, in the state folder, and returns where. Throws EnvironmentError.
    std::optional<std::filesystem::path> keepUnsavedChanges();
    void takeScreenshot();
    void rerollSeed();

    void teleport(const Pose& pose);
    bool teleport(std::string_view typedPlace);
    /// To a height above that place from which it can be seen.
    void travelTo(ColumnPos place);
    void goToNearest(std::string_view what);

    void forgetEverything();
    void verifyHere();
    void startExport(const ExportRequest& request);

private:
    void applyEdits();
    void collectResults();
    [[nodiscard]] WorldFile worldWithCamera() const;

    std::shared_ptr<const Terrain> terrain_;
    Randomness streamedRandomness_ = Randomness::Pure;
    std::string noneFound_;
};

}  // namespace yonder
