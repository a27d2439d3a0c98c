#include "viewer/explorer/world_editor.hpp"

#include <random>
#include <utility>

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/user_files.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder {
namespace {

std::filesystem::path fileToSaveTo(const std::filesystem::path& origin) {
    if (isUnsavedWorld(origin)) return {};  // The viewer that wrote it may still be running, and write it again.
    return lowerCase(textOfPath(origin.extension())) == ".toml" ? origin : std::filesystem::path();
}

/// About how much memory a drawing takes beyond what it shares with the next.
std::size_t bytesBeside(const Drawing& drawing, const Drawing& next) {
    constexpr std::size_t kPerStroke = 64, kPerPixel = 4;  // A picture has its greys and its coast.
    if (&drawing == &next) return 0;
    std::size_t bytes = 0;
    for (const Stroke& stroke : drawing.strokes) bytes += kPerStroke + stroke.points.size() * sizeof(ColumnPos);
    if (!drawing.picture || (next.picture && next.picture->picture == drawing.picture->picture)) return bytes;
    const Picture& picture = *drawing.picture->picture;
    return bytes + kPerPixel * picture.greys().values.size() + picture.packed().size();
}

}  // namespace

std::size_t undoBudget() {
    return desktop::manners().inBrowser ? 12 << 20 : 1024 << 20;
}

WorldEditor::WorldEditor(const WorldFile& start, const std::filesystem::path& origin, std::size_t mostBytes)
    : world(start),
      mostBytes_(mostBytes),
      current_{start, std::make_shared<Source>(Source{start, start, fileToSaveTo(origin), origin})} {}

void WorldEditor::push(State next) {
    past_.push_back(std::exchange(current_, std::move(next)));
    forgetTheOldest();
    future_.clear();
}

void WorldEditor::forgetTheOldest() {
    std::size_t kept = 1, bytes = 0;
    for (; kept < std::min(past_.size(), kMostSteps); ++kept) {
        const auto later = past_.end() - static_cast<std::ptrdiff_t>(kept);
        bytes += bytesBeside(drawingOf((later - 1)->world.settings), drawingOf(later->world.settings));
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
    current_.source->saved.camera = merged.camera;  // A view is no unsaved change.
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
    to.push_back(std::exchange(current_, from.back()));
    from.pop_back();
    world = current_.world;
}

}  // namespace yonder
