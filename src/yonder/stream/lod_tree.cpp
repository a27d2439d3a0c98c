#include "yonder/stream/lod_tree.hpp"

#include <cmath>
#include <numbers>
#include <tuple>
#include <utility>

namespace yonder {
namespace {

constexpr double kMergeLag = 0.85;  // A split node merges once its voxels look this much smaller than the limit.
constexpr double kRootUrgency = 1e30;
constexpr double kUrgencyInSight = 16;

/// How far outside `low` to `low + size` zero lies.
double gap(double low, double size) {
    return std::max({low, -(low + size), 0.0});
}

double mapDistance(const Pose& pose, StackKey key) {
    const Vector3 corner = pose.to(key.chunk(0).origin());
    const double x = gap(corner[0], static_cast<double>(key.edge()));
    const double z = gap(corner[2], static_cast<double>(key.edge()));
    return std::sqrt(x * x + z * z);
}

/// How many pixels wide one block looks from one block away.
double focalLength(const StreamView& view) {
    static const double tangent = std::tan(kFieldOfView * std::numbers::pi / 360);
    return view.height / (2 * tangent);
}

/// Whether any of a stack between two heights might be in the picture.
bool isInSight(const StreamView& view, StackKey key, std::int64_t low, std::int64_t high) {
    const Vector3 corner = view.pose.to(key.chunk(0).origin());
    const double half = static_cast<double>(key.edge()) / 2, tall = static_cast<double>(high - low) / 2;
    const Vector3 middle{corner[0] + half, corner[1] + static_cast<double>(low) + tall, corner[2] + half};
    const Vector3 forward = view.pose.forward(), right = Pose{.block = {}, .yaw = view.pose.yaw + 90}.forward();
    const double spread = view.width / (2 * focalLength(view));
    for (const double side : {-1.0, 1.0}) {
        const Vector3 inward{forward[0] * spread + right[0] * side, forward[1] * spread,
                             forward[2] * spread + right[2] * side};
        const double reach = (std::abs(inward[0]) + std::abs(inward[2])) * half + std::abs(inward[1]) * tall;
        if (middle[0] * inward[0] + middle[1] * inward[1] + middle[2] * inward[2] + reach < 0) return false;
    }
    return true;
}

}  // namespace

/// How soon a stack is wanted.
struct LodTree::Need {
    double urgency;
    bool inSight;

    /// `pixels` is how wide the voxels look that it would replace, so coarse cover comes before near detail.
    static Need of(const TreePass& pass, StackKey key, double pixels, bool inSight) {
        const Vector3 corner = pass.view.pose.to(key.chunk(0).origin());
        switch (pass.view.order) {
            case RequestOrder::Farthest: return {mapDistance(pass.view.pose, key), inSight};
            case RequestOrder::Scanline: return {-(corner[2] * 4 * kMaxDistance + corner[0]), inSight};
            case RequestOrder::Random:
                return {static_cast<double>(worldHash<3>(pass.shuffle, {key.x, key.z, key.level})), inSight};
            default: break;
        }
        // Within a factor of two, they keep the tree's order. Neighbours are then made while the network still
        // remembers the tiles that they share.
        const double rounded = std::ldexp(1.0, std::ilogb(pixels / pass.view.detail));
        return {rounded * (inSight ? kUrgencyInSight : 1), inSight};
    }
};

struct LodTree::Node {
    StackKey key;
    Caves caves = Caves::Mouths;
    std::unique_ptr<Node> hollowed;  ///< At level 0, near the eye: the same stack with all its caves.
    std::shared_ptr<Job> job;
    std::unique_ptr<Resident> resident;
    std::shared_ptr<const Provenance> provenance;  ///< Of its resident.
    std::unique_ptr<std::array<Node, 4>> children;
    bool split = false;       ///< The children are all ready, and are drawn in its place.
    bool isPreview = false;   ///< If it turns out to have changed, it takes the place of its children.
    double pixels = 0;        ///< How wide its voxels look.
    std::uint64_t epoch = 0;  ///< Of its resident.
    Load load;
    Load* total = nullptr;
    std::int64_t base = 0, lowestOpen = 0, highestFace = 0;
    std::int64_t lowestDrawn = 0;  ///< The least `lowestOpen` among the stacks drawn for it.

    /// What is drawn for it, if it is not split.
    [[nodiscard]] const Node& shown() const { return hollowed && hollowed->resident ? *hollowed : *this; }

    void merge() {
        children.reset();
        split = false;
    }

    Node() = default;
    Node(const Node&) = delete;
    Node& operator=(const Node&) = delete;
    ~Node() {
        if (job) job->cancelled = true;
        if (total != nullptr) *total -= load;
    }
};

/// A Sharpness, for where the eye is.
struct LodTree::Wish {
    Sharpness sharpness;
    bool underground = false;
    double fullDetail = 0;  ///< Stacks nearer than this on the map are wanted at level 0, however small they look.

    Wish(Sharpness wanted, const Landscape& land, const Pose& eye) : sharpness(wanted) {
        // In a small picture, coarse voxels could otherwise bury an eye that stands on the ground.
        constexpr double kCloseToGround = 32;
        const Column column = land.columnUnder(eye.block);
        underground = eye.altitude() < column.ground.height + column.leeway();
        const bool close = eye.altitude() < column.upper().height + column.leeway() + kCloseToGround;
        if (close && sharpness.caveSight >= 1)
            fullDetail = underground ? sharpness.caveSight : std::min(sharpness.caveSight, kLeastSight);
    }
};

LodTree::LodTree(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, int rootLevel, Load& load)
    : terrain_(std::move(terrain)), oldest_(terrain_), epoch_(epoch), rootLevel_(rootLevel), load_(load) {}

LodTree::~LodTree() = default;

int LodTree::rootLevelFor(double distance) {
    int level = 8;  // Never finer: roots are exempt from the memory limit, so they have to be small.
    while (static_cast<double>(StackKey{0, 0, level}.edge()) * 4 < distance) ++level;
    return level;
}

void LodTree::updateRoots(const TreePass& pass) {
    // Roots are made well before they come into view, so that no flight can reach a missing one.
    const StackKey here = StackKey::of(ChunkKey::containing(pass.view.pose.block, rootLevel_));
    const auto edge = static_cast<double>(here.edge());
    const double wanted = pass.view.distance + edge / 4;
    const double kept = wanted + (pass.moving ? edge / 8 : 0);
    const auto span = static_cast<std::int64_t>(kept / edge) + 1;
    std::erase_if(roots_, [&](const auto& entry) {
        const StackKey key = entry.first;
        return std::abs(key.x - here.x) > span || std::abs(key.z - here.z) > span ||
               mapDistance(pass.view.pose, key) > kept;
    });
    for (std::int64_t z = here.z - span; z <= here.z + span; ++z) {
        for (std::int64_t x = here.x - span; x <= here.x + span; ++x) {
            const StackKey key{x, z, rootLevel_};
            if (mapDistance(pass.view.pose, key) > wanted || roots_.contains(key)) continue;
            roots_.emplace(key, std::make_unique<Node>()).first->second->key = key;
        }
    }
}

void LodTree::update(TreePass& pass, Sharpness sharpness) {
    updateRoots(pass);
    covered_ = true;
    stale_ = 0;
    for (const auto& [key, root] : roots_) {
        const double distance = mapDistance(pass.view.pose, key);
        // One that is there already is seldom drawn itself, so it can wait to be refreshed.
        const Need need{root->resident ? 0 : kRootUrgency / (1 + distance),
                        !root->resident && distance <= pass.view.distance};
        if (!obtain(*root, pass, need) && distance <= pass.view.distance) covered_ = false;
    }
    const Wish wish(sharpness, terrain_->land(), pass.view.pose);
    for (const auto& [key, root] : roots_) {
        if (root->resident) refine(*root, pass, wish);
    }
    covered_ = covered_ && stale_ == 0;
    if (stale_ == 0) oldest_ = terrain_;
    previews_ = previews_ && stale_ > 0;
}

void LodTree::refresh(std::shared_ptr<const Terrain> terrain, std::uint64_t epoch, std::optional<Brushwork> brushwork) {
    constexpr int kWidestUnpreviewed = 2500;
    focus_ = brushwork ? std::optional(brushwork->area) : std::nullopt;
    previews_ = previews_ || (brushwork && brushwork->widest > kWidestUnpreviewed);
    terrain_ = std::move(terrain);
    epoch_ = epoch;
}

/// How many times as urgent a stack is for showing an earlier world. What is under the brush goes first, and while that
/// is dragged, those that have waited longest get their turn.
double LodTree::staleness(const Node& node) const {
    constexpr double kInFocus = 32;
    if (!node.resident) return 1;
    const Area area = node.key.area();
    const double focus = !focus_ || !focus_->overlaps(area) ? 1
                         : area.contains(focus_->middle())  ? kInFocus * kInFocus
                                                            : kInFocus;
    return focus * static_cast<double>(epoch_ - node.epoch);
}

/// Returns whether the node has something to draw, even if that is of an earlier world.
bool LodTree::obtain(Node& node, TreePass& pass, Need need) {
    if (node.resident && node.epoch == epoch_) return true;
    // A job under way is left to finish, or nothing would ever show while a slider is dragged.
    if (node.job && node.job->epoch != epoch_ && (!node.job->started || (node.job->done && node.job->failure))) {
        node.job->cancelled = true;
        node.job.reset();
    }
    if (node.job && node.job->done && !node.job->failure) accept(node, pass);
    if (node.resident && node.epoch == epoch_) return true;
    if (!node.job) {
        node.job = std::make_shared<Job>();
        std::tie(node.job->terrain, node.job->epoch, node.job->key, node.job->caves, node.job->earlier) =
            std::tie(terrain_, epoch_, node.key, node.caves, node.provenance);
    }
    if (node.job->done && node.job->failure) {
        pass.failure = node.job->failure;  // The job stays, so the parent is drawn and nothing is tried again.
    } else {
        if (!node.job->started) pass.requests.push_back({need.urgency * staleness(node), &node.job});
        ++pass.missing;
        pass.missingInSight += need.inSight ? 1 : 0;
    }
    stale_ += node.resident ? 1 : 0;
    return node.resident != nullptr;
}

/// Takes a node's finished job, if there is room.
void LodTree::accept(Node& node, TreePass& pass) {
    auto& [provenance, stack, isRelit] = *node.job->result;
    Load load = stack ? Load{stack->bytes(), 1, stack->chunks.size()} : node.load;
    load.tapeBytes = provenance.tapeBytes();
    const Load total = (Load(load_) += load) -= node.load;
    if (stack) {
        const bool fits = node.key.level == rootLevel_ || total.shareOf(pass.limits) <= 1;
        if (!fits || pass.uploadAllowance <= 0) {
            pass.outOfRoom |= !fits;
            pass.waitingBytes += load.bytes;
            return;
        }
        pass.uploadAllowance -= static_cast<std::int64_t>(load.bytes);
        upload(node, std::move(*stack), pass.sink);
    } else {
        pass.sink.carryOver(*node.resident, node.job->epoch, isRelit ? &provenance.heights : nullptr);
        uploads_ += isRelit ? 1 : 0;
    }
    if (total.tapeBytes > pass.limits.tapeBytes) provenance.tape.reset();
    load.tapeBytes = provenance.tapeBytes();
    node.provenance = std::make_shared<const Provenance>(std::move(provenance));
    node.epoch = node.job->epoch;
    node.job.reset();
    node.total = &((load_ += load) -= std::exchange(node.load, load));
}

void LodTree::upload(Node& node, BuiltStack stack, StackSink& sink) {
    node.base = stack.bottomOf(stack.chunks.front());
    node.lowestOpen = stack.lowestOpen;
    node.highestFace = stack.highestFace;
    stack.epoch = node.job->epoch;
    node.resident.reset();
    node.resident = sink.upload(std::move(stack));
    if (node.isPreview) node.merge();
    ++uploads_;
}

void LodTree::hollow(Node& node, TreePass& pass, const Wish& wish, double range) {
    const double lag = node.hollowed && pass.moving ? kMergeLag : 1;
    if (range * lag >= wish.sharpness.caveSight || !(wish.sharpness.mayGrow || &node.shown() != &node))
        return node.hollowed.reset();
    if (!node.hollowed) {
        node.hollowed = std::make_unique<Node>();
        node.hollowed->key = node.key;
        node.hollowed->caves = Caves::All;
    }
    // From above ground they are seldom seen, so they come last, unless they are drawn already.
    const bool seen = wish.underground || node.hollowed->resident;
    obtain(*node.hollowed, pass,
           Need::of(pass, node.key, seen ? focalLength(pass.view) / std::max(range, 1.0) : 0.01, seen));
    node.lowestDrawn = node.shown().lowestOpen;
}

void LodTree::refine(Node& node, TreePass& pass, const Wish& wish) {
    node.lowestDrawn = node.lowestOpen;
    const double across = mapDistance(pass.view.pose, node.key);
    // A coarse stack leaves out its caves, so its faces do not tell how near an eye below them is to a finer one's.
    const double below = static_cast<double>(node.lowestOpen) - pass.view.pose.altitude();
    const double up =
        wish.underground && below > 0 ? 0 : gap(below, static_cast<double>(node.highestFace - node.lowestOpen));
    const double range = std::sqrt(across * across + up * up);
    if (node.key.level == 0) return hollow(node, pass, wish, range);
    const auto voxel = static_cast<double>(node.key.voxelSize());
    node.pixels = voxel * focalLength(pass.view) / std::max(range, voxel);

    const double lag = node.children && pass.moving ? kMergeLag : 1;
    const bool fineEnough = node.pixels <= wish.sharpness.detail * lag && across * lag >= wish.fullDetail;
    if (fineEnough || across * lag > pass.view.distance || !(wish.sharpness.mayGrow || node.split)) {
        return node.merge();
    }
    if (!node.children) {
        node.children = std::make_unique<std::array<Node, 4>>();
        for (int i = 0; i < 4; ++i) (*node.children)[i].key = node.key.child(i);
    }
    const auto isCurrent = [&](const Node& child) { return child.resident && child.epoch == epoch_; };
    if (!std::all_of(node.children->begin(), node.children->end(), isCurrent)) {
        // The four share a need, since none is of any use without the others.
        const bool inSight = isInSight(pass.view, node.key, node.lowestOpen, node.highestFace);
        int ready = 0;
        for (Node& child : *node.children) {
            child.isPreview = previews_ && node.pixels > kPreviewDetail && child.pixels <= kPreviewDetail;
            // By its own children, so that refreshing it changes no pixel.
            const bool covered = child.split && !child.isPreview;
            ready += obtain(child, pass, Need::of(pass, node.key, covered ? 0.01 : node.pixels, inSight && !covered))
                         ? 1
                         : 0;
        }
        node.split = ready == 4;
    }
    if (!node.split) return;
    node.lowestDrawn = INT64_MAX;
    for (Node& child : *node.children) {
        refine(child, pass, wish);
        node.lowestDrawn = std::min(node.lowestDrawn, child.lowestDrawn);
    }
}

/// One way to cover the view with nodes.
struct LodTree::Cut {
    const StreamView& view;
    double pixels, voxel;  ///< A node whose voxels look, or are, no wider than these is drawn whole.
    std::vector<DrawnStack>& drawn;

    [[nodiscard]] bool splits(const Node& node) const {
        return node.split && node.pixels > pixels && static_cast<double>(node.key.voxelSize()) > voxel;
    }

    /// Whether all of a node's parts on one side are within the view.
    [[nodiscard]] bool isDrawnAlong(const Node& node, std::size_t side) const {
        const double distance = mapDistance(view.pose, node.key);
        if (distance > view.distance) return false;
        if (!splits(node) || distance + 2 * static_cast<double>(node.key.edge()) <= view.distance) return true;
        for (std::size_t child = 0; child < 4; ++child) {
            const bool touches = (child >> side / 2 & 1) == side % 2;
            if (touches && !isDrawnAlong((*node.children)[child], side)) return false;
        }
        return true;
    }

    void addWhole(const Node& node, const Neighbours& neighbours) const {
        const Node& shown = node.shown();
        DrawnStack stack{node.key, shown.caves, shown.resident.get(), 0, 0, 0};
        for (std::size_t side = 0; side < 4; ++side) {
            const Node* other = neighbours[side];
            const auto bit = static_cast<std::uint8_t>(1 << side);
            if (other == nullptr || !isDrawnAlong(*other, side ^ 1)) stack.pluggedSides |= bit;
            if (other == nullptr) continue;
            const bool alike = other->shown().caves == shown.caves && other->shown().epoch == shown.epoch;
            if (other->key.level == node.key.level && !splits(*other) && alike) continue;
            stack.cappedSides |= bit;
            if (std::min(other->lowestDrawn, other->lowestOpen) < shown.base) stack.footedSides |= bit;
        }
        drawn.push_back(stack);
    }

    /// Each neighbour is the node of the same level on that side, or else the coarser one that is drawn there.
    void add(const Node& node, const Neighbours& neighbours) const {
        if (mapDistance(view.pose, node.key) > view.distance) return;
        if (!splits(node)) return addWhole(node, neighbours);
        const ColumnPos middle = node.key.child(3).origin();
        const int nearest = (view.pose.block.x >= middle.x ? 1 : 0) | (view.pose.block.z >= middle.z ? 2 : 0);
        for (int order = 0; order < 4; ++order) {
            const int child = nearest ^ order;
            Neighbours beside{};
            for (int side = 0; side < 4; ++side) {
                const int axisBit = 1 << (side / 2);
                const bool inward = ((child & axisBit) != 0) != (side % 2 == 1);
                const Node* holder = inward ? &node : neighbours[side];
                beside[side] = holder != nullptr && splits(*holder) ? &(*holder->children)[child ^ axisBit] : holder;
            }
            add((*node.children)[child], beside);
        }
    }
};

void LodTree::collect(const StreamView& view, double detail, Coarseness coarseness,
                      std::vector<DrawnStack>& drawn) const {
    const auto rootAt = [&](std::int64_t x, std::int64_t z) -> const Node* {
        const auto found = roots_.find({x, z, rootLevel_});
        return found != roots_.end() && found->second->resident ? found->second.get() : nullptr;
    };
    const Cut cut{view, detail * coarseness.factor, detail * coarseness.nearest / focalLength(view), drawn};
    std::multimap<double, StackKey> nearestFirst;
    for (const auto& [key, root] : roots_) {
        if (root->resident) nearestFirst.emplace(mapDistance(view.pose, key), key);
    }
    for (const auto& [distance, key] : nearestFirst) {
        cut.add(*rootAt(key.x, key.z), {rootAt(key.x - 1, key.z), rootAt(key.x + 1, key.z), rootAt(key.x, key.z - 1),
                                        rootAt(key.x, key.z + 1)});
    }
}

}  // namespace yonder
