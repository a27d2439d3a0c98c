#include "yonder/stream/chunk_manager.hpp"

#include <algorithm>

#include "yonder/error.hpp"

namespace yonder {
namespace {

// A preview is shown after this many uploads, even if the camera keeps outrunning it.
constexpr std::size_t kPreviewUploads = 400;
// Finished stacks that await upload may take up the byte limit divided by this.
constexpr std::int64_t kWaitingShare = 12;
constexpr int kUpdatesUntilStill = 3;
constexpr double kCoarseningStep = 1.15;
constexpr double kRoomToRelax = 0.65;  // Under this share of the limits, a coarsened view tries a step finer.

std::string describeFailure(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const std::exception& error) {
        return std::string("a worker failed: ") + error.what();
    } catch (...) {
        return "a worker failed";
    }
}

}  // namespace

ChunkManager::ChunkManager(StackSink& sink, BuildOptions options, int workers, Load limits)
    : sink_(sink), limits_(limits), pool_(workers, options) {}

std::uint64_t ChunkManager::setTerrain(std::shared_ptr<const Terrain> terrain) {
    terrain_ = std::move(terrain);
    status_.covered = status_.sharp = status_.settled = false;
    return ++epoch_;
}

void ChunkManager::forget() {
    drawn_.clear();
    shown_.reset();
    upcoming_.reset();
    status_.covered = status_.sharp = status_.settled = false;
    ++status_.revision;
}

void ChunkManager::update(const StreamView& view, std::int64_t uploadBytes) {
    if (!terrain_) return;
    noteView(view);
    TreePass pass{view, sink_, limits_, uploadBytes, stillUpdates_ < kUpdatesUntilStill, ++updates_};
    followLatestWorld(view);
    const std::size_t uploadsBefore = shown_->supply().uploads();
    const bool swapped = upcoming_ && swapOncePreviewed(pass);
    shown_->update(pass, {view.detail * status_.coarsening, kCaveSight / status_.coarsening, !upcoming_});
    schedule(pass);

    drawn_.swap(drawnBefore_);
    collect({}, drawn_);
    // A new stack may reuse an old one's address, so a list that compares equal is not enough.
    if (swapped || shown_->supply().uploads() != uploadsBefore || drawn_ != drawnBefore_) ++status_.revision;
    report(pass);
    fitInMemory(pass);
}

void ChunkManager::noteView(const StreamView& view) {
    const bool moved = view.pose.block != lastView_.pose.block || view.pose.fraction != lastView_.pose.fraction;
    stillUpdates_ = moved ? 0 : std::min(stillUpdates_ + 1, kUpdatesUntilStill);
    if (!shown_) stillUpdates_ = kUpdatesUntilStill;  // The first view does not count as movement.
    mayRelax_ |= !(view == lastView_);
    lastView_ = view;
}

/// Makes sure that some tree is working towards the latest world, unless an earlier preview is still growing.
void ChunkManager::followLatestWorld(const StreamView& view) {
    if (upcoming_) return;
    const int rootLevel = LodTree::rootLevelFor(view.distance);
    if (shown_ && shown_->rootLevel() == rootLevel) {
        StackSupply& supply = shown_->supply();
        if (supply.epoch() == epoch_ || supply.switchWorld(terrain_, epoch_, view.pose.block.column())) return;
    }
    (shown_ ? upcoming_ : shown_) = std::make_unique<LodTree>(StackSupply(terrain_, epoch_, status_.load), rootLevel);
}

/// Grows the upcoming tree, and shows it once its preview is complete. Returns whether it swapped the trees.
bool ChunkManager::swapOncePreviewed(TreePass& pass) {
    const auto growUpcoming = [&] {
        const double detail = std::max(pass.view.detail * status_.coarsening, kPreviewDetail);
        upcoming_->update(pass, {detail, kLeastSight / status_.coarsening, true});
    };
    growUpcoming();
    const bool isFineEnough = pass.missing == 0 || upcoming_->supply().uploads() >= kPreviewUploads;
    if (!(upcoming_->isCovered() && isFineEnough) && !pass.failure) return false;

    shown_ = std::move(upcoming_);
    status_.coarsening = 1;
    // The tree is about to be updated again as the shown tree, and will repeat its requests then.
    pass.requests.clear();
    pass.missing = pass.missingInSight = pass.waitingBytes = 0;
    followLatestWorld(pass.view);
    if (upcoming_) growUpcoming();
    return true;
}

void ChunkManager::report(const TreePass& pass) {
    status_.missing = pass.missing;
    status_.shownEpoch = shown_->supply().epoch();
    status_.covered = !upcoming_ && shown_->isCovered();
    status_.sharp = !upcoming_ && pass.missingInSight == 0;
    status_.settled = !upcoming_ && pass.missing == 0 && !pass.moving;
    status_.failure = pass.failure ? describeFailure(pass.failure) : "";
}

void ChunkManager::collect(Coarseness coarseness, std::vector<DrawnStack>& stacks) const {
    stacks.clear();
    if (shown_) shown_->collect(lastView_, lastView_.detail * status_.coarsening, coarseness, stacks);
}

void ChunkManager::fitInMemory(const TreePass& pass) {
    if (pass.outOfRoom) {
        status_.coarsening *= kCoarseningStep;
        mayRelax_ = false;  // Going finer again before the view has changed would only run out of memory again.
    } else if (status_.coarsening > 1 && mayRelax_ && pass.missing == 0 &&
               status_.load.shareOf(limits_) < kRoomToRelax) {
        status_.coarsening = std::max(1.0, status_.coarsening / kCoarseningStep);
        status_.settled = false;
    }
}

void ChunkManager::schedule(TreePass& pass) {
    std::stable_sort(pass.requests.begin(), pass.requests.end(),
                     [](const auto& a, const auto& b) { return a.urgency > b.urgency; });
    status_.queued = std::min(pass.requests.size(), kQueueLimit);
    std::vector<std::shared_ptr<Job>> jobs(status_.queued);
    for (std::size_t i = 0; i < jobs.size(); ++i) jobs[i] = *pass.requests[i].job;
    const auto mayWait = static_cast<std::int64_t>(limits_.bytes) / kWaitingShare;
    pool_.reschedule(std::move(jobs), mayWait - static_cast<std::int64_t>(pass.waitingBytes));
}

ChunkManager::Timing ChunkManager::settle(const StreamView& view) {
    const auto start = std::chrono::steady_clock::now();
    Timing timing;
    for (bool covered = false, sharp = false; terrain_; rest()) {
        update(view, INT64_MAX);
        if (!status_.failure.empty()) throw EnvironmentError(status_.failure);
        timing.settledMs = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
        if (!covered) timing.firstCoverMs = timing.settledMs;
        if (!sharp) timing.sharpMs = timing.settledMs;
        sharp = status_.sharp;
        covered = covered || status_.covered;
        if (status_.settled) break;
    }
    return timing;
}

}  // namespace yonder
