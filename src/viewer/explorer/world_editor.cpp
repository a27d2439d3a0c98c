#include "viewer/explorer/world_editor.hpp"

#include <random>
#include <utility>

#include "viewer/platform/user_files.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

std::filesystem::path fileToSaveTo(const std::filesystem::path& origin) {
    if (isUnsavedWorld(origin)) return {};  // The viewer that wrote it may still be running, and write it again.
    return lowerCase(textOfPath(origin.extension())) == ".toml" ? origin : std::filesystem::path();
}

}  // namespace

WorldEditor::WorldEditor(const WorldFile& start, const std::filesystem::path& origin)
    : world(start), current_{start, std::make_shared<Source>(Source{start, start, fileToSaveTo(origin), origin})} {}

void WorldEditor::push(State next) {
    past_.push_back(std::exchange(current_, std::move(next)));
    if (past_.size() > kMostSteps) past_.pop_front();
    future_.clear();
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
