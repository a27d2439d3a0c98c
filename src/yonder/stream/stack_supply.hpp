#pragma once

#include "yonder/reuse/world_transition.hpp"
#include "yonder/stream/stream_types.hpp"
#include "yonder/stream/worker_pool.hpp"

namespace yonder {

/// What the trees are told, and what they report, in one update.
struct TreePass {
    const StreamView& view;
    StackSink& sink;
    const Load& limits;
    std::int64_t uploadAllowance;  ///< Bytes. The upload that uses it up still goes ahead.
    bool moving;
    std::uint64_t shuffle;  ///< Seeds the random order.

    struct Request {
        double urgency;
        const std::shared_ptr<Job>* job;
    };
    std::vector<Request> requests{};  ///< Jobs that no worker has started.
    std::size_t missing = 0;          ///< Stacks wanted and not yet uploaded.
    std::size_t missingInSight = 0;   ///< Those of them that may be in the picture.
    std::size_t waitingBytes = 0;     ///< In finished jobs that could not be uploaded yet.
    bool outOfRoom = false;
    std::exception_ptr failure{};

    /// Evicting lags behind loading by this factor, but only while the camera moves: at rest, history must not show.
    [[nodiscard]] double lag() const { return moving ? 0.85 : 1; }
};

/// How soon a stack is wanted.
struct Need {
    double urgency;
    bool inSight;
    bool isRoot = false;  ///< Then it is exempt from the memory limit.

    /// `pixels` is how wide the voxels look that it would replace, so coarse cover comes before near detail.
    static Need of(const TreePass& pass, StackKey key, double pixels, bool inSight);

    /// For one that would hardly change the picture.
    static Need least(const TreePass& pass, StackKey key) { return of(pass, key, 0.01, false); }
};

/// The place of one stack in a tree. Destroying it cancels its job and evicts the stack.
struct StackSlot {
    StackKey key;
    Caves caves = Caves::Mouths;
    std::unique_ptr<Resident> resident;  ///< Null until there is something to draw. The next two lines are of it.
    std::uint64_t epoch = 0;
    std::int64_t base = 0, lowestOpen = 0, highestFace = 0;

    StackSlot() = default;
    ~StackSlot();
    StackSlot(const StackSlot&) = delete;
    StackSlot& operator=(const StackSlot&) = delete;

private:
    friend class StackSupply;

    std::shared_ptr<Job> job_;
    std::shared_ptr<const StackInputs> provenance_;
    Load load_;
    Load* total_ = nullptr;
};

/// Fills the slots of one tree with stacks of its latest world. The tree says which it wants; jobs, uploads, the memory
/// limit and what an edit can keep are all behind `obtain`.
class StackSupply {
public:
    /// Its slots add what they hold to `load`, and take it off again.
    StackSupply(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, Load& load)
        : changeover_(std::move(terrain)), epoch_(epoch), load_(load) {}

    /// Uploads the slot's stack if it is finished and there is room, and otherwise asks for it. Call it in each update
    /// for as long as the stack is wanted. Returns whether the slot got new meshes.
    bool obtain(StackSlot& slot, TreePass& pass, Need need);

    /// Ends an update. Returns whether it left none of those slots with a stack of an earlier world.
    bool endPass();

    /// Goes over to a later world, a stack at a time. Each keeps its old mesh until the new is ready, or for good if
    /// the edit has left it alone. False, and nothing changes, if the worlds are too unlike around `eye`.
    bool goOver(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, ColumnPos eye);

    [[nodiscard]] bool isCurrent(const StackSlot& slot) const { return slot.resident && slot.epoch == epoch_; }
    [[nodiscard]] bool needsPreview() const { return changeover_.needsPreview(); }
    [[nodiscard]] const Landscape& land() const { return changeover_.latest()->land(); }
    [[nodiscard]] std::uint64_t epoch() const { return epoch_; }
    [[nodiscard]] std::size_t uploads() const { return uploads_; }

private:
    void request(StackSlot& slot, TreePass& pass, Need need);
    bool accept(StackSlot& slot, TreePass& pass, Need need);
    void upload(StackSlot& slot, BuiltStack stack, StackSink& sink);

    WorldTransition changeover_;
    std::uint64_t epoch_;
    Load& load_;
    bool sawStale_ = false;  ///< In this update.
    std::size_t uploads_ = 0;
};

}  // namespace yonder
