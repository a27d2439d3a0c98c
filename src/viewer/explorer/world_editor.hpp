#pragma once

#include <deque>
#include <filesystem>
#include <memory>

#include "yonder/io/world_file.hpp"

namespace yonder {

/// Returns a random seed that is short enough to write down.
std::uint64_t randomSeed();

/// The most bytes that the lists and pictures of earlier steps may take. The latest step can always be undone.
std::size_t undoBudget();

/// The world being edited, with undo and redo. Change `world` freely, and call `endGesture` when the user releases the
/// control.
class WorldEditor {
public:
    static constexpr std::size_t kMostSteps = 500;

    /// `origin` is the file that the world was read from, or is empty for a preset.
    WorldEditor(const WorldFile& start, const std::filesystem::path& origin, std::size_t mostBytes = undoBudget());

    WorldFile world;

    /// Restores changes from an earlier run, whose undo history is lost. Undo can then take back the latest strokes one
    /// by one, and nothing else.
    void resume(const WorldFile& edited);

    /// Opens another world, as a step that can be undone. Undoing it also goes back to the earlier file, so that Save
    /// never writes one world to the other's file, and puts the camera back where it was in that world.
    void open(const WorldFile& opened, const std::filesystem::path& origin, const Pose& camera);
    /// Notes that the world has been saved. `written` is what reading that file now gives: the world with a camera, and
    /// with places rounded.
    void markSaved(const std::filesystem::path& file, WorldFile written);

    /// Notes that another program has changed the file to `read`, and changes the world to `merged` in one undo step.
    void reload(WorldFile read, WorldFile merged);
    /// What the file held when it was last read or written. Any difference from this is another program's work.
    [[nodiscard]] const WorldFile& onDisk() const { return current_.source->onDisk; }
    void setOnDisk(WorldFile read) { current_.source->onDisk = std::move(read); }

    void rerollSeed();

    /// Makes one undo step of all that has changed since the last call.
    void endGesture();
    void undo(Pose& camera) { step(past_, future_, camera); }
    void redo(Pose& camera) { step(future_, past_, camera); }
    [[nodiscard]] bool canUndo() const { return !past_.empty(); }
    [[nodiscard]] bool canRedo() const { return !future_.empty(); }

    [[nodiscard]] const WorldFile& saved() const { return current_.source->saved; }
    [[nodiscard]] const std::filesystem::path& origin() const { return current_.source->origin; }
    /// A number that is different for each world that has been opened. Undoing an Open brings back the earlier number.
    [[nodiscard]] int worldId() const { return current_.source->id; }
    /// Where Save writes. It is empty for a preset, a screenshot or a restored world.
    [[nodiscard]] const std::filesystem::path& file() const { return current_.source->file; }
    [[nodiscard]] bool hasUnsavedChanges() const { return !(world == saved()); }

private:
    struct Source {
        WorldFile saved, onDisk;
        std::filesystem::path file, origin;
        int id = 0;
        Pose leftAt{};
    };
    struct State {
        WorldFile world;
        std::shared_ptr<Source> source;
        std::size_t bytes = 0;  ///< The memory that it does not share with the state that replaced it.
    };

    /// Makes `next` the current state, and adds the state that it replaces to `history`.
    void replaceCurrent(State next, std::deque<State>& history);
    void push(State next);
    void trimHistory();
    void step(std::deque<State>& from, std::deque<State>& to, Pose& camera);

    std::size_t mostBytes_;
    int lastId_ = 0;
    State current_;
    std::deque<State> past_, future_;
};

}  // namespace yonder
