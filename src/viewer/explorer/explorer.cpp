#include "viewer/explorer/explorer.hpp"

#include <fmt/format.h>

#include <random>

#include "viewer/platform/user_files.hpp"
#include "viewer/render/daylight.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/travel/search.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

/// Saving must never turn a screenshot into a text file.
std::filesystem::path fileToSaveTo(const std::filesystem::path& source) {
    return lowerCase(textOfPath(source.extension())) == ".toml" ? std::filesystem::absolute(source)
                                                                : std::filesystem::path();
}

double heightOverGround(const Landscape& land, const Pose& pose) {
    return pose.altitude() - land.column(pose.block.column()).ground.height;
}

}  // namespace

Explorer::Explorer(const ExplorerStart& start)
    : editor(start.world, fileToSaveTo(pathFromText(start.source))),
      scene(start.scene),
      chunks(renderer.store(), fingerprint, start.workers),
      terrain_(makeTerrain(start.world.settings, Randomness::Pure)) {
    chunks.setTerrain(terrain_);
}

void Explorer::applyEdits() {
    if (settings() == terrain_->settings() && randomness == streamedRandomness_) return;
    const bool wasInTheOpen = heightOverGround(terrain_->land(), scene.view.pose) > 0;
    if (!notice.attempt([&] { terrain_ = makeTerrain(settings(), Randomness::Pure); }))
        settings() = terrain_->settings();
    chunks.setTerrain(randomness == Randomness::Pure ? terrain_ : makeTerrain(settings(), randomness));
    streamedRandomness_ = randomness;
    roundTrip.reset();
    verifying.discard();
    verified.reset();
    searching.discard();

    // Ground that rises past the camera carries it up.
    constexpr double kClearance = 60;
    const double height = heightOverGround(terrain_->land(), scene.view.pose);
    if (wasInTheOpen && height < 1) scene.view.pose.move({0, kClearance - height, 0});
}

void Explorer::collectResults() {
    if (auto report = verifying.take()) verified = std::move(report);
    if (const auto name = exporting.take()) notice.say("Wrote " + *name);
    if (const auto found = searching.take()) *found ? travelTo((*found)->column()) : notice.complain(noneFound_);
}

void Explorer::advance(const Steering& steering, double seconds) {
    applyEdits();
    notice.attempt([&] { collectResults(); });
    if (steering.isPushing()) {
        autopilot.reset();
        roundTrip.reset();
    }
    if (!roundTrip) {
        seconds = std::min(seconds, FlyCamera::kLongestStep);
        camera.fly(scene.view.pose, steering, seconds);
        if (autopilot) autopilot->fly(scene.view.pose, terrain_->land(), camera.speed, seconds);
        // A float clock would grow too coarse for ripples within a day.
        if (clockRuns) scene.seconds = std::fmod(scene.seconds + seconds, 32768);
    }

    Scene shown = roundTrip ? roundTrip->scene() : scene;
    shown.eyeDaylight = daylightAt(terrain_->land(), shown.view.pose);
    chunks.update(shown.view);
    renderer.draw(shown, chunks);
    if (!chunks.status().failure.empty()) notice.complain(chunks.status().failure);
    if (roundTrip && (roundTripResult = roundTrip->advance(renderer, chunks.status()))) roundTrip.reset();
}

bool Explorer::isBusy() const {
    return !chunks.status().settled || autopilot || roundTrip || verifying.isRunning() || searching.isRunning() ||
           exporting.isRunning();
}

WorldFile Explorer::worldWithCamera() const {
    return {editor.world.settings, editor.world.bookmarks, SavedCamera{scene.view.pose, scene.hour}};
}

bool Explorer::open(const std::filesystem::path& presetOrPath) {
    return notice.attempt([&] {
        const WorldFile world = openWorld(presetOrPath);
        // Undo can still bring the changes back, so a state folder that cannot be written need not stop this.
        notice.attempt([&] {
            if (const auto kept = keepUnsavedChanges())
                notice.say("Ctrl+Z brings your unsaved changes back. They are also in " + textOfPath(*kept));
        });
        editor.open(world, fileToSaveTo(presetOrPath), scene.view.pose);
        applyEdits();
        const SavedCamera view =
            editor.world.camera ? *editor.world.camera : SavedCamera{openingView(terrain_->land()), scene.hour};
        teleport(view.pose);
        scene.hour = view.hour;
    });
}

bool Explorer::save(const std::filesystem::path& path) {
    return notice.attempt([&] {
        writeFile(path, formatWorldFile(worldWithCamera()));
        editor.markSaved(path);
        notice.say("Saved " + textOfPath(path));
    });
}

std::optional<std::filesystem::path> Explorer::keepUnsavedChanges() {
    return editor.hasUnsavedChanges() ? std::optional(keepUnsavedWorld(worldWithCamera())) : std::nullopt;
}

void Explorer::takeScreenshot() {
    notice.attempt([&] {
        const std::filesystem::path path = newScreenshotPath();
        saveScreenshot(path, renderer.picture().read(), terrain_->settings(),
                       {(roundTrip ? roundTrip->scene() : scene).view.pose, scene.hour});
        notice.say("Saved " + textOfPath(path));
    });
}

void Explorer::rerollSeed() {
    settings().seed = std::random_device()() % 1'000'000'000;
}

void Explorer::teleport(const Pose& pose) {
    roundTrip.reset();
    scene.cullingPose.reset();
    scene.view.pose = pose;
}

bool Explorer::teleport(std::string_view typedPlace) {
    return notice.attempt([&] {
        Pose pose = scene.view.pose;
        parsePlace(typedPlace, terrain_->land(), pose);
        teleport(pose);
    });
}

void Explorer::travelTo(ColumnPos place) {
    Pose pose{{place.x, 0, place.z}, {}, scene.view.pose.yaw, 0};
    const Vector3 ahead = pose.forward();
    pose.move({ahead[0] * -90, 0, ahead[2] * -90});
    const Landscape& land = terrain_->land();
    pose.move({0, std::max(standingHeight(land, place), standingHeight(land, pose.block.column())) + 50, 0});
    pose.pitch = -22;
    teleport(pose);
}

void Explorer::goToNearest(std::string_view what) {
    const ColumnPos from = scene.view.pose.block.column();
    noneFound_ = describeNoneFound(parseSought(what), from);
    searching.start([terrain = terrain_, name = std::string(what), from](Progress& progress) {
        return findNearest(terrain->land(), parseSought(name), from, [&] { progress.step(); });
    });
}

void Explorer::forgetEverything() {
    chunks.forget();
    renderer.store().restartSerials();
}

void Explorer::verifyHere() {
    verified.reset();
    BlockPos centre = scene.view.pose.block;
    centre.y = std::min(centre.y, static_cast<std::int64_t>(standingHeight(terrain_->land(), centre.column())));
    verifying.start(
        [world = settings(), kind = randomness, centre, threads = chunks.workerCount()](Progress& progress) {
            return checkOrder([&] { return makeTerrain(world, kind); }, regionAround(centre, 2), threads, progress);
        });
}

void Explorer::startExport(const ExportRequest& request) {
    exporting.start([terrain = terrain_, request](Progress& progress) {
        runExport({*terrain, request, hardwareThreads(), progress});
        return textOfPath(request.path);
    });
}

}  // namespace yonder
