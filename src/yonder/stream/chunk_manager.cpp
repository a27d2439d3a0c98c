#include "yonder/stream/chunk_manager.hpp"

#include <algorithm>
#include <cmath>

#include "yonder/error.hpp"

namespace yonder {
namespace {

constexpr std::size_t kPreviewUploads = 400;  // A new world is shown by then, even if the camera keeps outrunning it.
constexpr std::int64_t kWaitingShare = 12;    // One byte in so many of the limit may be built and not yet uploaded.
constexpr int kUpdatesUntilStill = 3;
constexpr double kCoarseningStep = 1.15;

/// Whether two lands could be drawn side by side with no step to speak of.
bool areAlike(const Landscape& before, const Landscape& after, ColumnPos around) {
    constexpr int kLevel = 6, kSide = 12, kStep = 4 << kLevel;
    constexpr float kSmallStep = 12;
    if (before.settings().seed != after.settings().seed) return false;
    const Grid<2> grid{{around.x - kSide / 2 * kStep, around.z - kSide / 2 * kStep}, {kSide, kSide}, kStep};
    const std::vector<Column> was = before.columns(grid, kLevel, Worked::Not),
                              now = after.columns(grid, kLevel, Worked::Not);
    return std::equal(was.begin(), was.end(), now.begin(), [](const Column& a, const Column& b) {
        return std::abs(a.upper().height - b.upper().height) < kSmallStep;
    });
}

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

void ChunkManager::startTrees(const StreamView& view) {
    const int rootLevel = LodTree::rootLevelFor(view.distance);
    if (upcoming_ || (shown_ && shown_->epoch() == epoch_ && shown_->rootLevel() == rootLevel)) return;
    if (shown_ && shown_->rootLevel() == rootLevel) {
        const std::optional<Brushwork> work = brushworkBetween(shown_->settings(), terrain_->settings());
        if (work || areAlike(shown_->oldestLand(), terrain_->land(), view.pose.block.column()))
            return shown_->refresh(terrain_, epoch_, work);
    }
    (shown_ ? upcoming_ : shown_) = std::make_unique<LodTree>(terrain_, epoch_, rootLevel, status_.load);
}

void ChunkManager::update(const StreamView& view, std::int64_t uploadBytes) {
    if (!terrain_) return;
    const bool moved = view.pose.block != lastView_.pose.block || view.pose.fraction != lastView_.pose.fraction;
    stillUpdates_ =
        moved && shown_ ? 0 : std::min(stillUpdates_ + (shown_ ? 1 : kUpdatesUntilStill), kUpdatesUntilStill);
    mayRelax_ |= !(view == lastView_);
    lastView_ = view;
    const std::size_t uploadsBefore = shown_ ? shown_->uploads() : 0;

    TreePass pass{view, sink_, limits_, uploadBytes, stillUpdates_ < kUpdatesUntilStill, ++updates_};
    const auto growUpcoming = [&] {
        upcoming_->update(
            pass, {std::max(view.detail * status_.coarsening, kPreviewDetail), kLeastSight / status_.coarsening, true});
    };
    startTrees(view);
    bool swapped = false;
    if (upcoming_) {
        growUpcoming();
        swapped =
            (upcoming_->isCovered() && (pass.missing == 0 || upcoming_->uploads() >= kPreviewUploads)) || pass.failure;
    }
    if (swapped) {
        shown_ = std::move(upcoming_);
        status_.coarsening = 1;
        pass.requests.clear();
        pass.missing = pass.missingInSight = pass.waitingBytes = 0;
        startTrees(view);
        if (upcoming_) growUpcoming();
    }
    shown_->update(pass, {view.detail * status_.coarsening, kCaveSight / status_.coarsening, !upcoming_});
    schedule(pass);

    drawn_.swap(drawnBefore_);
    drawn_.clear();
    shown_->collect(view, 0, {}, drawn_);
    // A new stack may reuse an old one's address, so a list that compares equal is not enough.
    if (swapped || shown_->uploads() != uploadsBefore || drawn_ != drawnBefore_) ++status_.revision;

    status_.missing = pass.missing;
    status_.shownEpoch = shown_->epoch();
    status_.covered = !upcoming_ && shown_->isCovered();
    status_.sharp = !upcoming_ && pass.missingInSight == 0;
    status_.settled = !upcoming_ && pass.missing == 0 && !pass.moving;
    status_.failure = pass.failure ? describeFailure(pass.failure) : "";
    fitInMemory(pass);
}

void ChunkManager::collect(Coarseness coarseness, std::vector<DrawnStack>& stacks) const {
    stacks.clear();
    if (shown_) shown_->collect(lastView_, lastView_.detail * status_.coarsening, coarseness, stacks);
}

void ChunkManager::fitInMemory(const TreePass& pass) {
    if (pass.outOfRoom) {
        status_.coarsening *= kCoarseningStep;
        mayRelax_ = false;  // Going back before anything has changed would only run out again.
    } else if (status_.coarsening > 1 && mayRelax_ && pass.missing == 0 && status_.load.shareOf(limits_) < 0.65) {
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
