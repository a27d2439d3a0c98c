#include "viewer/explorer/explorer.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

#include "viewer/platform/desktop.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/import.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/overlook.hpp"

namespace yonder {

Explorer::Explorer(const ExplorerStart& start)
    : editor(start.world, fileOfWorld(pathFromText(start.source))),
      scene(start.scene),
      world(start.world.settings, start.workers) {
    if (start.autoQuality) autoQuality.emplace(scene.quality);
    WorldFile read = start.world;
    read.settings = start.inFile.value_or(read.settings);
    editor.setOnDisk(std::move(read));
}

void Explorer::pace(double seconds, double displaySeconds) {
    if (!autoQuality) {
        scene.scale = 1;
        return;
    }
    // Frames that are drawn while a new world loads, or while the picture is at rest, say nothing about the cost of
    // flight.
    const Renderer& renderer = world.renderer();
    if (scene.quality == autoQuality->rung().quality && renderer.isMoving() && world.chunks().status().covered &&
        !proofs.roundTrip()) {
        AutoQuality::Frame frame{seconds, std::nullopt, displaySeconds};
        if (const auto& times = renderer.passTimes())
            frame.onGpu = std::accumulate(times->begin(), times->end(), 0.0) / 1000;
        autoQuality->observe(frame);
    }
    // Frames keep their old quality until the new shaders are built.
    if (!world.isReadyFor(autoQuality->rung().quality)) return;
    scene.quality = autoQuality->rung().quality;
    scene.scale = autoQuality->rung().scale;
    scene.view.detail = autoQuality->rung().detail;
}

void Explorer::goTo(const SavedCamera& view) {
    pilot.teleport(view.pose);
    scene.hour = view.hour;
}

void Explorer::applyEdits() {
    const std::shared_ptr<const Terrain> before = world.terrain();
    const bool valid = notice.attempt([&] {
        if (!world.load(settings(), proofs.randomness())) return;
        proofs.discard();
        pilot.followEdit(before);
    });
    if (!valid) settings() = world.land().settings();
}

/// A driver may refuse the shaders or buffers of one quality, and still manage a lower one.
void Explorer::show(const Scene& shown, double seconds) {
    try {
        world.show(shown, seconds);
    } catch (const EnvironmentError& error) {
        if (shown.quality == Quality::Low) throw;
        scene.quality = static_cast<Quality>(static_cast<int>(shown.quality) - 1);
        autoQuality.reset();
        proofs.closeRoundTrip();
        notice.complain(std::string("The quality is lower now, because ") + error.what());
        show(scene, seconds);
    }
}

void Explorer::advance(const Steering& steering, double seconds) {
    constexpr double kClockPeriod = 32768;  // A float clock would grow too coarse for ripples within a day.
    applyEdits();
    notice.attempt([&] {
        files.collect();
        pilot.collect();
        formulas.collect();
        pictureDraft.update();
    });
    const Scene& shown = proofs.sceneToShow(steering);
    if (!proofs.roundTrip()) {
        const double step = std::min(seconds, FlyCamera::kLongestStep);
        pilot.fly(steering, step);
        if (scene.clockRuns) scene.seconds = std::fmod(scene.seconds + step, kClockPeriod);
    }
    show(shown, seconds);
    if (const std::string& failure = world.chunks().status().failure; !failure.empty()) notice.complain(failure);
    notice.attempt([&] { proofs.collect(); });
}

bool Explorer::isBusy() const {
    const bool falling = pilot.walker() && !pilot.walker()->isAtRest();
    const bool finishing = !scene.clockRuns && !world.renderer().isFinal();
    return !world.chunks().status().settled || finishing || falling || pilot.isAutomatic() || pilot.isSearching() ||
           proofs.isBusy() || files.isBusy() || formulas.isBusy() || pictureDraft.isBusy();
}

void Explorer::overlook(const Area& area, double aside) {
    applyEdits();
    constexpr double kRadians = std::numbers::pi / 180;
    // The narrower the part of the view that is left for the area, the further back the camera stands.
    const auto further = static_cast<std::int64_t>(blocksBetween(area.min.x, area.max.x) * aside * 0.45);
    Pose pose = yonder::overlook(world.land(), area.grown(further));
    pose.yaw -=
        std::atan(aside * std::tan(kFieldOfView / 2 * kRadians) * scene.view.width / scene.view.height) / kRadians;
    pilot.flyFrom(pose);
}

std::optional<ColumnPos> Explorer::sizeOfDraft() const {
    const auto& reading = pictureDraft.reading();
    if (!reading || !reading->imported) return std::nullopt;
    const PlacedPicture& placed = reading->imported->placed;
    if (pictureDraft.options.width) return sizeInProportion(placed, *pictureDraft.options.width);
    return placed.size.x > 0 ? placed.size : sizeInProportion(placed, reading->imported->likelyWidth);
}

bool Explorer::acceptPicture(bool inOpenSea) {
    const std::optional<ColumnPos> size = sizeOfDraft();
    std::optional<ImportedPicture> imported = size ? pictureDraft.reading()->imported : std::nullopt;
    if (!size || !imported || pictureDraft.isBusy()) return false;
    imported->placed.size = *size;
    editor.endGesture();
    if (!sketcher.layPicture(std::move(*imported), textOfPath(pictureDraft.path().filename()),
                             scene.view.pose.block.column()))
        return false;
    settings().sketch.openSea = inOpenSea;
    editor.endGesture();
    pictureDraft.close();
    ++picturesOpened_;
    if (const auto& placed = sketcher.drawing().picture) overlook(placed->area());
    return true;
}

bool Explorer::open(const std::filesystem::path& presetOrPath) {
    bool isPicture = false;
    if (!notice.attempt([&] { isPicture = isPlainPicture(presetOrPath); })) return false;
    if (isPicture) pictureDraft.open(presetOrPath);
    return isPicture || notice.attempt([&] { replaceWorld(openWorld(presetOrPath), fileOfWorld(presetOrPath)); });
}

bool Explorer::open(const WorldFile& opened) {
    return notice.attempt([&] { replaceWorld(opened, {}); });
}

void Explorer::replaceWorld(const WorldFile& opened, const std::filesystem::path& origin) {
    // Undo can still bring the changes back, so a state folder that cannot be written need not stop this.
    if (files.keepUnsavedChanges(true) && editor.hasUnsavedChanges()) {
        const std::filesystem::path copy = files.unsavedCopy();
        notice.say(desktop::commandLabel('Z') + " brings your unsaved changes back." +
                   (copy.empty() ? "" : " They are also in " + textOfPath(copy)));
    }
    const SavedCamera view = opened.camera
                                 ? *opened.camera
                                 : SavedCamera{openingView(Landscape(opened.settings, kPreviewBudget)), scene.hour};
    editor.open(opened, origin, scene.view.pose);

    formulas.revertAll();
    goTo(view);
    applyEdits();
}

}  // namespace yonder
