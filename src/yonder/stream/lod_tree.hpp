#pragma once

#include <map>

#include "yonder/reuse/brushwork.hpp"
#include "yonder/stream/stream_types.hpp"
#include "yonder/stream/worker_pool.hpp"

namespace yonder {

/// A large edit is first shown with voxels that look up to this many pixels wide.
inline constexpr double kPreviewDetail = 24;

/// What the trees are told, and what they report, in one update.
struct TreePass {
    const StreamView& view;
    StackSink& sink;
    const Load& limits;
    std::int64_t uploadAllowance;  ///< Bytes. The upload that uses it up still goes ahead.
    bool moving;                   ///< Merging lags behind splitting only while the camera moves.
    std::uint64_t shuffle;         ///< Seeds the random order.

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
};

/// How fine a tree should be.
struct Sharpness {
    double detail;     ///< Voxels that look wider than this many pixels are split,
    double caveSight;  ///< and around an eye that is underground, all within this many blocks,
    bool mayGrow;      ///< unless this is false.
};

/// A quadtree of stacks for one world. A node keeps its own mesh under its children, so it can take over again in
/// the frame in which they go, and it gives way only when all four are ready: the view is never left with a hole.
class LodTree {
public:
    /// The tree adds what it holds to `load`, and takes it off again.
    LodTree(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, int rootLevel, Load& load);
    ~LodTree();
    LodTree(const LodTree&) = delete;
    LodTree& operator=(const LodTree&) = delete;

    /// The level at which a few dozen stacks cover `distance`.
    static int rootLevelFor(double distance);

    /// Uploads what is finished, evicts what is no longer wanted, and asks for what is missing.
    void update(TreePass& pass, Sharpness sharpness);

    /// The stacks to draw, each before any that it could hide. Call it after `update`, with the same view.
    /// `coarseness` is measured against `detail`.
    void collect(const StreamView& view, double detail, Coarseness coarseness, std::vector<DrawnStack>& drawn) const;

    /// Goes over to a world that is much the same, a stack at a time. Each keeps its old mesh until the new is ready,
    /// or for good if the edit has left it alone. Those under the brush go first. A wide one is previewed where it
    /// reaches.
    void refresh(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, std::optional<Brushwork> brushwork);

    [[nodiscard]] const WorldSettings& settings() const { return terrain_->settings(); }

    /// The land that the oldest of its stacks may show.
    [[nodiscard]] const Landscape& oldestLand() const { return oldest_->land(); }

    /// Whether the last update left every part of the view with some stack of its latest world to draw.
    [[nodiscard]] bool isCovered() const { return covered_; }
    [[nodiscard]] std::uint64_t epoch() const { return epoch_; }
    [[nodiscard]] int rootLevel() const { return rootLevel_; }
    [[nodiscard]] std::size_t uploads() const { return uploads_; }

private:
    struct Node;
    struct Wish;
    struct Need;
    struct Cut;
    using Neighbours = std::array<const Node*, 4>;

    void updateRoots(const TreePass& pass);
    [[nodiscard]] double staleness(const Node& node) const;
    bool obtain(Node& node, TreePass& pass, Need need);
    void accept(Node& node, TreePass& pass);
    void upload(Node& node, BuiltStack stack, StackSink& sink);
    void hollow(Node& node, TreePass& pass, const Wish& wish, double range);
    void refine(Node& node, TreePass& pass, const Wish& wish);

    std::shared_ptr<const Terrain> terrain_, oldest_;
    std::uint64_t epoch_;
    std::optional<Area> focus_;
    bool previews_ = false;
    int rootLevel_;
    Load& load_;
    std::map<StackKey, std::unique_ptr<Node>> roots_;
    bool covered_ = false;
    std::size_t stale_ = 0;  ///< Stacks of an earlier world, seen in this update.
    std::size_t uploads_ = 0;
};

}  // namespace yonder
