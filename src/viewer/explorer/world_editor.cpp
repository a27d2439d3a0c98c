#include "viewer/explorer/world_editor.hpp"

#include <random>
#include <utility>

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/user_files.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/terrain/parameters/record_list.hpp"

namespace yonder {
namespace {

std::filesystem::path fileToSaveTo(const std::filesystem::path& origin) {
    // A recovery copy is never saved over: the viewer that wrote it may still be running, and write it again.
    if (isUnsavedWorld(origin)) return {};
    return lowerCase(textOfPath(origin.extension())) == ".toml" ? origin : std::filesystem::path();
}

/// About how much memory the lists and picture of `settings` take, leaving out what it shares with `next`.
std::size_t unsharedBytes(const WorldSettings& settings, const WorldSettings& next) {
    constexpr std::size_t kPerPixel = 4;  // A picture holds its greys, and each pixel's distance to the coast.
    const std::size_t bytes = unsharedListBytes(settings, next);
    const std::optional<PlacedPicture>&placed = drawingOf(settings).picture, &nextPlaced = drawingOf(next).picture;
    if (!placed || (nextPlaced && nextPlaced->picture == placed->picture)) return bytes;
    return bytes + kPerPixel * placed->picture->greys().values.size() + placed->picture->packed().size();
}

}  // namespace

std::size_t undoBudget() {
    return desktop::platformTraits().inBrowser ? 12 << 20 : 1024 << 20;
}

WorldEditor::WorldEditor(const WorldFile& start, const std::filesystem::path& origin, std::size_t mostBytes)
    : world(start),
      mostBytes_(mostBytes),
      current_{start, std::make_shared<Source>(Source{start, start, fileToSaveTo(origin), origin})} {}

void WorldEditor::replaceCurrent(State next, std::deque<State>& history) {
    current_.bytes = unsharedBytes(current_.world.settings, next.world.settings);
    history.push_back(std::exchange(current_, std::move(next)));
}

void WorldEditor::push(State next) {
    replaceCurrent(std::move(next), past_);
    trimHistory();
    future_.clear();
}

void WorldEditor::trimHistory() {
    std::size_t kept = 1, bytes = 0;
    for (; kept < std::min(past_.size(), kMostSteps); ++kept) {
        bytes += past_[past_.size() - 1 - kept].bytes;
        if (bytes > mostBytes_) break;
    }
    past_.erase(past_.begin(), past_.end() - static_cast<std::ptrdiff_t>(kept));
}

void WorldEditor::resume(const WorldFile& edited) {
    constexpr std::size_t kMostStrokes = 50;
    const Drawing& whole = drawingOf(edited.settings);
    const std::vector<Stroke>& before = drawingOf(saved().settings).strokes;
    const auto all = whole.strokes.begin();
    const auto firstNew = std::mismatch(all, whole.strokes.end(), before.begin(), before.end()).first;
    const auto first = std::max(
        firstNew, whole.strokes.end() - static_cast<std::ptrdiff_t>(std::min(whole.strokes.size(), kMostStrokes)));
    world = edited;
    setDrawing(world.settings, {whole.picture, {all, first}});
    current_.world = world;
    for (auto last = first; last != whole.strokes.end();) {
        setDrawing(world.settings, {whole.picture, {all, ++last}});
        endGesture();
    }
}

void WorldEditor::open(const WorldFile& opened, const std::filesystem::path& origin, const Pose& camera) {
    endGesture();
    current_.source->leftAt = camera;
    world = opened;
    push({world, std::make_shared<Source>(Source{world, world, fileToSaveTo(origin), origin, ++lastId_})});
}

void WorldEditor::markSaved(const std::filesystem::path& file, WorldFile written) {
    current_.source->saved = world;
    current_.source->file = file;
    setOnDisk(std::move(written));
}

void WorldEditor::reload(WorldFile read, WorldFile merged) {
    endGesture();
    current_.source->saved = read;
    current_.source->saved.camera = merged.camera;  // Moving the camera does not count as an unsaved change.
    setOnDisk(std::move(read));
    world = std::move(merged);
    endGesture();
}

std::uint64_t randomSeed() {
    return std::random_device()() % 1'000'000'000;
}

void WorldEditor::rerollSeed() {
    world.settings.seed = randomSeed();
}

void WorldEditor::endGesture() {
    if (!(world == current_.world)) push({world, current_.source});
}

void WorldEditor::step(std::deque<State>& from, std::deque<State>& to, Pose& camera) {
    endGesture();
    if (from.empty()) return;
    current_.source->leftAt =
        std::exchange(camera, from.back().source == current_.source ? camera : from.back().source->leftAt);
    replaceCurrent(std::move(from.back()), to);
    from.pop_back();
    world = current_.world;
}

}  // namespace yonder
