#pragma once

#include <span>
#include <string>

#include "yonder/stream/lod_tree.hpp"

// The way in to this folder: which stacks a camera needs, and getting them made. A stack is all the chunks over one
// square of the map. Each edit makes a new world, and an epoch is the serial number of a world. Read in this order:
//
//   stream_types.hpp    what goes in (a StreamView) and what comes out (DrawnStacks, kept by a StackSink)
//   chunk_manager.cpp   one frame, in `update`
//   lod_tree.cpp        which stacks are wanted: the quadtree, measured with sight.hpp
//   stack_supply.cpp    how a wanted stack becomes a job, and a finished job an upload
//   worker_pool.cpp     the threads that run the jobs
//   lod_cut.cpp         which stacks are drawn, and their seams
//
// When a slider moves, `setTerrain` is given the new world. If the ground has hardly moved, or only strokes differ, the
// quadtree stays and each of its stacks is updated in place. A worker does that with one call, `updateStack`, which
// keeps whatever the edit did not affect; reuse/stack_update.hpp explains how. After a larger change, a second quadtree
// grows to a coarse preview and then replaces the first.
//
// cave_sight.hpp adjusts the tree for caves, and drawable/ defines what a finished stack holds.
namespace yonder {

struct StreamStatus {
    Load load;
    std::size_t missing = 0;  ///< Stacks wanted and not yet uploaded.
    std::size_t queued = 0;   ///< How many of the missing stacks are in the workers' queue.
    bool covered = false;     ///< The whole view shows the newest world, at some level.
    bool sharp = false;       ///< Every stack that may be in the picture is at its final level.
    /// In every direction, stacks are at the level asked for, or the finest that fits in memory.
    bool settled = false;
    /// Above 1, the memory limit has forced voxels to be this many times as large as asked for.
    double coarsening = 1;
    std::uint64_t shownEpoch = 0;
    std::uint64_t revision = 0;  ///< Changes whenever the drawn stacks do.
    std::string failure;         ///< The message of what a worker threw, or empty.
};

/// Keeps the terrain around a camera loaded. Only the main thread may call it, and only `settle` and `rest` wait.
class ChunkManager {
public:
    static constexpr std::size_t kQueueLimit = 384;
    static constexpr std::int64_t kUploadBytes = 2 << 20;

    /// `sink` must outlive the manager.
    ChunkManager(StackSink& sink, BuildOptions options, int workers, Load limits = kDefaultLimits);

    /// Starts on a new world, and returns its epoch. The old world stays in view until a coarse preview of the new one
    /// is complete. That preview is never cancelled for a newer one, so dragging a slider keeps showing results. After
    /// a stroke, or if the ground has hardly moved, the stacks that have changed are replaced in place instead.
    std::uint64_t setTerrain(std::shared_ptr<const Terrain> terrain);

    /// Evicts everything, so that it is all generated again.
    void forget();

    /// Call it once a frame.
    void update(const StreamView& view, std::int64_t uploadBytes = kUploadBytes);

    /// Lets the workers finish what they hold, and gives them nothing more until the next update.
    void pause() { pool_.reschedule({}, 0); }

    /// Sleeps until an update would be useful, for callers that have no frames to pace them.
    void rest() { pool_.waitUntilQueueRunsOut(std::chrono::milliseconds(8)); }

    struct Timing {
        double firstCoverMs = 0;
        double sharpMs = 0;
        double settledMs = 0;
    };

    /// Updates until the view is settled. Throws EnvironmentError if a worker fails.
    Timing settle(const StreamView& view);

    /// The stacks to draw. They are valid until the next call of any member function that is not const.
    [[nodiscard]] std::span<const DrawnStack> drawn() const { return drawn_; }
    /// Covers the same ground as `drawn` with fewer, coarser stacks, which stay valid for as long.
    void collect(Coarseness coarseness, std::vector<DrawnStack>& stacks) const;

    /// The newest world, or null before the first.
    [[nodiscard]] const Terrain* terrain() const { return terrain_.get(); }
    [[nodiscard]] const StreamStatus& status() const { return status_; }
    [[nodiscard]] int workerCount() const { return pool_.workerCount(); }
    [[nodiscard]] bool workersAreIdle() { return pool_.isIdle(); }
    void setWorkerCount(int workers) { pool_.setWorkerCount(workers); }

private:
    void noteView(const StreamView& view);
    void followLatestWorld(const StreamView& view);
    bool swapOncePreviewed(TreePass& pass);
    void report(const TreePass& pass);
    void fitInMemory(const TreePass& pass);
    void schedule(TreePass& pass);

    StackSink& sink_;
    Load limits_;
    StreamStatus status_;
    WorkerPool pool_;
    std::shared_ptr<const Terrain> terrain_;
    std::uint64_t epoch_ = 0;
    std::unique_ptr<LodTree> shown_;
    /// The preview of a world that differs too much from the shown one to share its tree.
    std::unique_ptr<LodTree> upcoming_;
    std::vector<DrawnStack> drawn_, drawnBefore_;
    StreamView lastView_;
    int stillUpdates_ = 0;
    bool mayRelax_ = false;
    std::uint64_t updates_ = 0;
};

/// How many workers to run beside a thread that draws. A machine with more than two threads keeps one for drawing. With
/// only two, that would double every wait.
constexpr int workersBesideAFrame(int threads) {
    return threads > 2 ? threads - 1 : threads;
}

}  // namespace yonder
