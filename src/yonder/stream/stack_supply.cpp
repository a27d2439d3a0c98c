#include "yonder/stream/stack_supply.hpp"

#include <cmath>
#include <utility>

#include "yonder/stream/sight.hpp"

namespace yonder {

Need Need::of(const TreePass& pass, StackKey key, double pixels, bool inSight) {
    constexpr double kUrgencyInSight = 16;
    const Vector3 corner = pass.view.pose.to(key.corner());
    switch (pass.view.order) {
        case RequestOrder::Farthest: return {mapDistance(pass.view.pose, key), inSight};
        case RequestOrder::Scanline: return {-(corner[2] * 4 * kMaxDistance + corner[0]), inSight};
        case RequestOrder::Random:
            return {static_cast<double>(worldHash<3>(pass.shuffle, {key.x, key.z, key.level})), inSight};
        default: break;
    }
    // Urgency is rounded to a power of two, so stacks of similar urgency keep the tree's order. Neighbours are then
    // made together, while the river network still has the tiles that they share in its cache.
    const double rounded = std::ldexp(1.0, std::ilogb(pixels / pass.view.detail));
    return {rounded * (inSight ? kUrgencyInSight : 1), inSight};
}

StackSlot::~StackSlot() {
    if (job_) job_->cancelled = true;
    if (total_ != nullptr) *total_ -= load_;
}

bool StackSupply::obtain(StackSlot& slot, TreePass& pass, Need need) {
    if (isCurrent(slot)) return false;
    std::shared_ptr<Job>& job = slot.job_;
    // A job under way is left to finish, or nothing would ever show while a slider is dragged.
    if (job && job->epoch != epoch_ && (!job->started || (job->done && job->failure))) {
        job->cancelled = true;
        job.reset();
    }
    const bool uploaded = job && job->done && !job->failure && accept(slot, pass, need);
    if (!isCurrent(slot)) request(slot, pass, need);
    return uploaded;
}

void StackSupply::request(StackSlot& slot, TreePass& pass, Need need) {
    std::shared_ptr<Job>& job = slot.job_;
    if (!job) {
        job = std::make_shared<Job>();
        job->terrain = transition_.latest();
        job->epoch = epoch_;
        job->key = slot.key;
        job->caves = slot.caves;
        job->earlier = slot.inputs_;
    }
    if (slot.resident) {
        sawStale_ = true;
        // While a brush is dragged, the stacks that have been out of date for longest get their turn.
        need.urgency *= transition_.focusOn(slot.key) * static_cast<double>(epoch_ - slot.epoch);
    }
    if (job->done && job->failure) {
        pass.failure = job->failure;  // The job stays, so the parent is drawn and nothing is tried again.
        return;
    }
    if (!job->started) pass.requests.push_back({need.urgency, &job});
    ++pass.missing;
    pass.missingInSight += need.inSight ? 1 : 0;
}

/// Takes the result of a slot's finished job, if there is room. Returns whether the slot got new meshes.
bool StackSupply::accept(StackSlot& slot, TreePass& pass, Need need) {
    auto& [inputs, stack, hasNewHeights] = *slot.job_->result;
    const bool isRemade = stack.has_value();
    Load load = stack ? Load{stack->bytes(), 1, stack->chunks.size()} : slot.load_;
    load.cachedSampleBytes = inputs.cachedSampleBytes();
    const Load total = (Load(load_) += load) -= slot.load_;
    if (stack) {
        const bool fits = need.isRoot || total.shareOf(pass.limits) <= 1;
        if (!fits || pass.uploadAllowance <= 0) {
            pass.outOfRoom |= !fits;
            pass.waitingBytes += load.bytes;
            return false;
        }
        pass.uploadAllowance -= static_cast<std::int64_t>(load.bytes);
        upload(slot, std::move(*stack), pass.sink);
    } else {
        pass.sink.carryOver(*slot.resident, slot.job_->epoch, hasNewHeights ? &inputs.heights : nullptr);
        uploads_ += hasNewHeights ? 1 : 0;
    }
    if (total.cachedSampleBytes > pass.limits.cachedSampleBytes) inputs.cachedSamples.reset();
    load.cachedSampleBytes = inputs.cachedSampleBytes();
    load_ += load;
    load_ -= std::exchange(slot.load_, load);
    slot.total_ = &load_;
    slot.inputs_ = std::make_shared<const StackInputs>(std::move(inputs));
    slot.epoch = slot.job_->epoch;
    slot.job_.reset();
    return isRemade;
}

void StackSupply::upload(StackSlot& slot, BuiltStack stack, StackSink& sink) {
    slot.base = stack.bottomOf(stack.chunks.front());
    slot.lowestOpen = stack.lowestOpen;
    slot.highestFace = stack.highestFace;
    stack.epoch = slot.job_->epoch;
    slot.resident.reset();
    slot.resident = sink.upload(std::move(stack));
    ++uploads_;
}

bool StackSupply::endPass() {
    if (std::exchange(sawStale_, false)) return false;
    transition_.finish();
    return true;
}

bool StackSupply::switchWorld(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, ColumnPos eye) {
    if (!transition_.begin(std::move(terrain), eye)) return false;
    epoch_ = epoch;
    return true;
}

}  // namespace yonder
