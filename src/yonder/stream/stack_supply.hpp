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
    /// How many more bytes may be uploaded. The upload that uses them up still goes ahead.
    std::int64_t uploadAllowance;
    bool moving;
    std::uint64_t shuffle;  ///< The seed for RequestOrder::Random.

    struct Request {
        double urgency;
        const std::shared_ptr<Job>* job;
    };
    std::vector<Request> requests{};  ///< Jobs that no worker has started.
    std::size_t missing = 0;          ///< Stacks wanted and not yet uploaded.
    std::size_t missingInSight = 0;   ///< How many of the missing stacks may be in the picture.
    std::size_t waitingBytes = 0;     ///< The size of the finished stacks that could not be uploaded yet.
    bool outOfRoom = false;
    std::exception_ptr failure{};

    /// A hysteresis factor: while the camera moves, stacks are evicted a little later than they are loaded. At rest it
    /// is 1, so that the picture does not depend on how the camera got there.
    [[nodiscard]] double lag() const { return moving ? 0.85 : 1; }
};

/// How soon a stack is wanted.
struct Need {
    double urgency;
    bool inSight;
    bool isRoot = false;  ///< A root of the tree is exempt from the memory limit.

    /// `pixels` is the apparent width of the voxels that the stack would replace. So coarse cover comes before near
    /// detail.
    static Need of(const TreePass& pass, StackKey key, double pixels, bool inSight);

    /// The need for a stack that would hardly change the picture.
    static Need least(const TreePass& pass, StackKey key) { return of(pass, key, 0.01, false); }
};

/// The place of one stack in a tree. Destroying it cancels its job and evicts the stack.
struct StackSlot {
    StackKey key;
    Caves caves = Caves::Mouths;
    /// Null until there is something to draw. The epoch and the heights below describe this stack.
    std::unique_ptr<Resident> resident;
    std::uint64_t epoch = 0;
    std::int64_t base = 0, lowestOpen = 0, highestFace = 0;

    StackSlot() = default;
    ~StackSlot();
    StackSlot(const StackSlot&) = delete;
    StackSlot& operator=(const StackSlot&) = delete;

private:
    friend class StackSupply;

    std::shared_ptr<Job> job_;
    std::shared_ptr<const StackInputs> inputs_;
    Load load_;
    Load* total_ = nullptr;
};

/// Fills the slots of one tree with stacks of its latest world. The tree says which stacks it wants by calling
/// `obtain`, which takes care of jobs, uploads, the memory limit, and reusing a stack after an edit.
class StackSupply {
public:
    /// Each slot adds its size to `load`, and subtracts it again when it is evicted.
    StackSupply(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, Load& load)
        : transition_(std::move(terrain)), epoch_(epoch), load_(load) {}

    /// Uploads the slot's stack if it is finished and there is room, and otherwise asks for it. Call it in each update
    /// for as long as the stack is wanted. Returns whether the slot got new meshes.
    bool obtain(StackSlot& slot, TreePass& pass, Need need);

    /// Ends an update. Returns true if none of the slots passed to `obtain` still holds a stack of an earlier world.
    bool endPass();

    /// Switches to a later world, one stack at a time. Each stack keeps its old mesh until the new one is ready, or for
    /// good if the edit did not affect it. Returns false, and changes nothing, if the worlds differ too much around
    /// `eye`.
    bool switchWorld(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, ColumnPos eye);

    [[nodiscard]] bool isCurrent(const StackSlot& slot) const { return slot.resident && slot.epoch == epoch_; }
    [[nodiscard]] bool needsPreview() const { return transition_.needsPreview(); }
    [[nodiscard]] const Landscape& land() const { return transition_.latest()->land(); }
    [[nodiscard]] std::uint64_t epoch() const { return epoch_; }
    [[nodiscard]] std::size_t uploads() const { return uploads_; }

private:
    void request(StackSlot& slot, TreePass& pass, Need need);
    bool accept(StackSlot& slot, TreePass& pass, Need need);
    void upload(StackSlot& slot, BuiltStack stack, StackSink& sink);

    WorldTransition transition_;
    std::uint64_t epoch_;
    Load& load_;
    bool sawStale_ = false;  ///< Whether this update has met a stack of an earlier world.
    std::size_t uploads_ = 0;
};

}  // namespace yonder
