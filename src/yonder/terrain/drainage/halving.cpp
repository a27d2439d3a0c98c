#include "yonder/terrain/drainage/halving.hpp"

namespace yonder {
namespace {

/// What a midpoint takes from its edge's ends, before any rule has shaped it.
Node between(const Node& a, const Node& b) {
    Node node;
    node.rock = (a.rock + b.rock) * 0.5F;
    node.floor = (a.floor + b.floor) * 0.5F;
    node.tilt = (a.tilt + b.tilt) * 0.5F;
    node.uplift = (a.uplift + b.uplift) * 0.5F;
    node.gorge = (a.gorge + b.gorge) * 0.5F;
    node.hollow = (a.hollow + b.hollow) * 0.5F;
    node.above = (a.above + b.above) * 0.5F;
    node.basin = a.ground() < b.ground() ? a.basin : b.basin;
    return node;
}

/// No ridge rises between two nodes of the open sea, or the sea would be a lattice of pools.
bool isOpenSea(const Node& node) {
    return node.down == kNowhere && node.ground() < 0 && !node.isInLake();
}

/// A node next to a lake either lies in the lake or holds it back. It may lie in it only if no neighbour would let the
/// water out.
void holdLakes(HalvingHooks::Neighbours around, std::size_t touching, float freeboard, Node& node) {
    float level = Node::kNoLake, lowest = -Node::kNoLake;
    bool reached = false;
    for (std::size_t i = 0; i < around.size(); ++i) {
        lowest = std::min(lowest, around[i]->surface());
        if (!around[i]->isInLake()) continue;
        level = std::max(level, around[i]->lake);
        reached = reached || i < touching;
    }
    node.lake = level;
    if (node.ground() < level && !(reached && lowest >= level)) node.rock = level + freeboard;
}

class Halving {
public:
    Halving(const Erosion& erosion, std::uint64_t seed, int depth)
        : erosion_(erosion),
          seed_(deriveSeed(seed, depth)),
          depth_(depth),
          spacing_(spacingAt(depth)),
          carves_(depth <= erosion.lastCarved),
          gullySize_(spacing_ * kGullySizePerBlock),
          gullySteepness_(Erosion::steepnessOf(gullySize_)),
          // At full strength, the finest ridges make a hillside look like crumpled foil.
          sharpness_(carves_ ? std::min(mix(spacing_ / 160, 1, 0.25F) * erosion.roughness, 1.0F) : 0),
          relief_(carves_ ? std::min(spacing_ / 128, 256 / spacing_) * 0.3F + 0.06F : 0) {}

    [[nodiscard]] std::uint64_t diceOf(NodeKey node) const { return node.dice(seed_); }

    // Each rule starts from `node`, which is the mean of a new node's edge, or the old node that was there.

    /// The midpoint of the edge by which `upper` drains to `lower`.
    [[nodiscard]] Node stream(Node node, const Node& upper, const Node& lower, std::uint64_t dice) const {
        node.down = upper.down;
        node.basin = upper.basin;
        node.size = (upper.size + upper.sizeBelow) * 0.5F;
        node.sizeBelow = upper.sizeBelow;
        node.wet = upper.wet || (depth_ <= kReachDepth && erosion_.carriesWater(node.size));
        node.hollow = mix(node.hollow, 1, relief_);
        const bool falls = isFall(upper, lower, dice);
        node.falls = falls && isFallBelow();
        const float share = falls ? (node.falls ? 1 - kBesideFalls : kBesideFalls) : shareOf(upper, lower, dice);
        node.rock = mix(lower.rock, upper.rock, share);
        if (upper.isInLake() || lower.isInLake()) {
            placeInLake(upper, lower, node);
        } else if (node.wet) {
            placeRiver(upper, lower, share, dice, node);
        }
        if (spacing_ >= kLeastCliff) node.above = (upper.ground() - node.ground()) / spacing_;
        return node;
    }

    /// The midpoint of any other edge. `around` has its ends, the streams among its other four neighbours, and last the
    /// far corners of its two triangles. `headings` lead to all but those corners.
    [[nodiscard]] Node ridge(Node node, HalvingHooks::Neighbours around, std::span<const Heading> headings,
                             std::uint64_t dice) const {
        const Node &left = *around[headings.size()], &right = *around[headings.size() + 1];
        const float round = roundness(node) / 4;
        node.rock = mix(node.rock, (left.rock + right.rock) * 0.5F, round);
        if (isOpenSea(*around[0]) && isOpenSea(*around[1])) {
            node.size = std::min(around[0]->size, around[1]->size);
            node.wet = around[0]->wet && around[1]->wet;
            return node;
        }
        if (carves_) drain(around, headings, dice, node);
        for (std::size_t i = 2; i < headings.size(); ++i) {
            if (!around[i]->wet || around[i]->isInLake() || node.ground() >= around[i]->floor) continue;
            // A river needs a bank: of its own floor, or of rock if it runs high above this one.
            (around[i]->floor - node.floor < node.tilt * spacing_ ? node.floor : node.rock) = around[i]->floor;
        }
        holdLakes(around, headings.size(), freeboard(), node);
        return node;
    }

    /// Updates a node that the depth before already had. `old` points into that depth's tile.
    [[nodiscard]] Node kept(Node node, const Node* old, NodeKey key) const {
        if (node.down != kNowhere) {
            node.sizeBelow = (node.size + node.sizeBelow) * 0.5F;
            node.falls = node.wet && isFall(*old, old[NodeTile::stride(node.down)], diceOf(key.toward(node.down))) &&
                         !isFallBelow();
        }
        if (node.wet) return node;
        std::array<const Node*, kHeadings> around{};
        float sum = 0;
        int lower = 0;
        bool isHead = true;
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            around[heading] = old + NodeTile::stride(heading);
            sum += around[heading]->rock;
            lower += around[heading]->rock < node.rock ? 1 : 0;
            isHead = isHead && around[heading]->down != reversed(heading);
        }
        node.isPeak = lower == kHeadings;
        const float round = roundness(node);
        node.rock = mix(node.rock, sum / kHeadings, round * 3 / 8);
        // Each depth steepens the flanks. Unless crests grew with them, every mountain would be a dome.
        constexpr std::array<float, kHeadings + 1> kGrowth{0, 0, 0, 0.05F, 0.14F, 0.26F, 0.4F};
        constexpr Ramp kHighUp{100, 1100};
        constexpr float kSharpest = 2.3F;  // A cone of the gullies' own slope stands two rises over its neighbours.
        if (isHead && carves_ && node.rock > node.floor) {
            const float rise = riseOf(node, 1), room = std::max(sum / kHeadings + kSharpest * rise - node.rock, 0.0F);
            node.rock += std::min(kGrowth[lower] * rise, room) * (1 - round) * mix(0.3F, 1, kHighUp(node.rock));
        }
        if (!old->isInLake()) holdLakes(around, around.size(), freeboard(), node);
        return node;
    }

private:
    static constexpr float kGullySizePerBlock = 1.15e-3F;  // A gully drains a cell and a half.
    static constexpr float kBesideFalls = 0.04F;           // The share of the drop in the half without the fall.
    static constexpr float kLeastCliff = 64;

    /// How far a gully of this depth rises over its one edge.
    [[nodiscard]] float riseOf(const Node& node, float hardness) const {
        return spacing_ * erosion_.slope(gullySteepness_ * hardness, node.uplift);
    }

    [[nodiscard]] float freeboard() const { return 0.02F * spacing_; }

    /// How far the ground follows Loop's subdivision rule, which rounds it, and not the mean, which keeps it creased.
    /// Soil creeps over low hills, and leaves high rock bare.
    [[nodiscard]] float roundness(const Node& node) const {
        if (!carves_) return 1;
        const float soft = 1 - smoothStep(0.05F, 0.7F, node.uplift * erosion_.settings.uplift);
        return smoothStep(1.5F, 0.5F, spacing_ / (1 + soft * soft * 600 * erosion_.settings.rounding));
    }

    [[nodiscard]] bool isFall(const Node& upper, const Node& lower, std::uint64_t dice) const {
        constexpr float kLeastDrop = 9, kGreatestDrop = 110, kFallShare = 0.45F;
        if (depth_ != kFallsDepth) return upper.falls;
        const float drop = upper.floor - std::max(lower.floor, 0.0F);
        return upper.wet && !lower.isInLake() && drop > kLeastDrop && drop < kGreatestDrop &&
               rollOf(dice, 1) < erosion_.settings.falls * kFallShare * smoothStep(0.85F, 1.8F, upper.size);
    }

    /// Whether a waterfall goes to the lower half of its edge. A fall has eroded its way nearly to the top of the edge,
    /// and left a gorge. Further down, it would stand on a pier of rock.
    [[nodiscard]] bool isFallBelow() const { return depth_ == kFinestDepth - 1; }

    /// The height of a stream's midpoint, as a share of its edge's drop. Streams are steepest at the top, except where
    /// they hang over a gorge.
    [[nodiscard]] float shareOf(const Node& upper, const Node& lower, std::uint64_t dice) const {
        constexpr float kAtHead = 0.21F, kVariation = 0.2F, kHanging = 0.25F;
        const float growth = (upper.sizeBelow - upper.size) / (upper.sizeBelow + upper.size + 1e-6F);
        const bool hangs = lower.wet && lower.size > 3 * upper.sizeBelow && spacing_ <= 256 && spacing_ >= 32;
        return 0.5F + (kVariation * (rollOf(dice, 0) - 0.5F) - kAtHead * growth) * sharpness_ +
               (hangs ? kHanging * lower.gorge : 0);
    }

    /// A lake stays deep until close to its sill, or it would be a long wedge.
    void placeInLake(const Node& upper, const Node& lower, Node& node) const {
        constexpr float kTowardsSill = 0.3F;
        node.lake = lower.isInLake() ? lower.lake : upper.lake;
        if (!lower.isInLake() && spacing_ >= 128) {
            node.rock = mix(upper.rock, lower.rock, kTowardsSill);
            node.floor = mix(upper.floor, lower.floor, kTowardsSill);
        }
        if (node.wet) node.floor = node.ground();
    }

    void placeRiver(const Node& upper, const Node& lower, float share, std::uint64_t dice, Node& node) const {
        const float top = std::max(upper.ground(), lower.floor);
        // A tributary comes down to its river's floor, and then crosses that.
        const float filled = upper.wet ? std::min(upper.floor - upper.rock, lower.floor - lower.rock) : 0;
        const float onFloor = std::min(lower.floor + lower.tilt * spacing_, mix(lower.floor, top, 0.5F));
        node.floor = upper.falls || node.falls || share <= kBesideFalls
                         ? mix(lower.floor, top, share)
                         : std::clamp(std::max(node.rock + filled, onFloor), lower.floor, top);
        node.rock = std::min(node.rock, node.floor);
        if (depth_ > kReachDepth) return;
        erosion_.fillValley(node, (node.floor - lower.floor) / spacing_);
        constexpr float kLowestLake = 4, kLakeShare = 0.16F;
        // At the level of the river that it joins, a tributary's lake would be a trench.
        const bool isTributary = lower.size > 2 * node.sizeBelow;
        if (lower.floor > kLowestLake && !isTributary && node.hasRoomForLake(spacing_) &&
            rollOf(dice, 3) < erosion_.settings.lakes * kLakeShare * spacing_ / 1024)
            erosion_.scoopLake(node, lower.floor, spacing_, rollOf(dice, 4));
    }

    /// Drains a ridge to the neighbour that leaves it lowest, and raises it by the slope of the gully between them.
    void drain(HalvingHooks::Neighbours around, std::span<const Heading> headings, std::uint64_t dice,
               Node& node) const {
        constexpr float kVariation = 0.6F, kGorgeWalls = 0.9F, kSag = 0.3F, kShoulder = 0.7F, kLeastRib = 0.5F;
        constexpr float kWidestRib = 128, kRibHeight = 0.65F;
        constexpr Ramp kFluted{0.55F, 1.3F};
        // Some rock resists more than the rest, and stands out as peaks.
        const float hardness = rollOf(dice, 4) * rollOf(dice, 4);
        const float rise = riseOf(node, mix(spacing_ > 512 ? 0.55F : 1.1F, 2.0F, hardness));
        float lowest = 0, highest = node.ground();
        std::size_t chosen = 0;
        for (std::size_t i = 0; i < headings.size(); ++i) {
            const Node& other = *around[i];
            const float walls = other.wet && other.size > 2 && spacing_ <= 128 ? 1 + kGorgeWalls * other.gorge : 1;
            const float height =
                other.rock + rise * walls * (1 + kVariation * (rollOf(dice, static_cast<int>(i % 4)) - 0.5F));
            highest = std::max(highest, other.ground());
            if (i > 0 && height >= lowest) continue;
            lowest = height;
            chosen = i;
        }
        const Node& lower = *around[chosen];
        // A ridge that may sag as well as rise has saddles, and so peaks. Fine ones stay under the peaks of coarse
        // ones.
        const float summit =
            spacing_ > 256 ? lowest : mix(node.rock, std::max(around[0]->rock, around[1]->rock), kShoulder);
        const float gap = std::min(lowest, std::max(summit, node.rock + rise * kLeastRib)) - node.rock;
        // A face that is steeper than any gully would stay smooth, so ribs stand out from it.
        const float steepness = (highest - node.ground()) / spacing_;
        const float underCrest = around[0]->isPeak || around[1]->isPeak ? 0.2F : 1;
        const float rib =
            kFluted(steepness) * std::min(spacing_, kWidestRib) * kRibHeight * rollOf(dice, 3) * underCrest;
        const float lift = ((gap > 0 ? gap : std::max(gap, -rise) * kSag) + rib) * sharpness_;
        node.rock = std::max(node.rock + lift, lower.rock + rise * 0.1F * sharpness_);
        // At finer depths the floor is left as the mean. Otherwise the floors of two rivers would meet in a ragged
        // step.
        if (depth_ <= kReachDepth) node.floor = std::min(lower.floor, node.floor) + lower.tilt * spacing_;
        node.tilt = lower.tilt;
        node.down = headings[chosen];
        node.basin = lower.basin;
        node.sizeBelow = std::min(gullySize_, lower.size);
        node.size = node.sizeBelow * 0.1F;
        node.hollow = mix(node.hollow, -1, relief_);
        if (spacing_ >= kLeastCliff) node.above = (highest - node.ground()) / spacing_;
    }

    const Erosion& erosion_;
    std::uint64_t seed_;
    int depth_;
    float spacing_;
    bool carves_;
    float gullySize_, gullySteepness_;
    float sharpness_;  ///< How much of each rise is kept.
    float relief_;     ///< How far this depth's gullies and ridges count as hollows and crests.
};

/// Halves one tile: it picks the rule that makes each node, and the neighbours that the rule reads.
class TileHalving {
public:
    TileHalving(const Halving& rules, const NodeTile& parent, NodeKey corner, NodeWindow window,
                const HalvingHooks* hooks)
        : rules_(rules), parent_(parent), corner_(corner), wide_(window.grown(1)), hooks_(hooks) {
        // Streams come first, since ridges drain to them.
        for (int v = wide_.firstV & -2; v <= wide_.lastV + 1; v += 2) {
            for (int u = wide_.firstU & -2; u <= wide_.lastU + 1; u += 2) halveStreamFrom(u, v);
        }
    }

    [[nodiscard]] Node node(int u, int v) const {
        if (((u | v) & 1) == 0) return kept(u, v);
        const Node& stream = streams_[wide_.indexOf(u, v)];
        return stream.down != kNowhere ? stream : ridge(u, v);
    }

private:
    [[nodiscard]] NodeKey keyOf(int u, int v) const { return {corner_.u + u, corner_.v + v, corner_.depth}; }

    [[nodiscard]] const Node& old(int u, int v) const { return oldNode(parent_, corner_, u, v); }

    [[nodiscard]] Node afterBeginHook(int u, int v, HalvingHooks::Neighbours around, Node node) const {
        if (hooks_ != nullptr) hooks_->begin(u, v, around, node);
        return node;
    }

    [[nodiscard]] Node kept(int u, int v) const {
        const Node* was = &old(u, v);
        if (hooks_ == nullptr) return rules_.kept(*was, was, keyOf(u, v));
        std::array<const Node*, kHeadings> around{};
        for (Heading heading = 0; heading < kHeadings; ++heading) around[heading] = was + NodeTile::stride(heading);
        Node node = rules_.kept(afterBeginHook(u, v, around, *was), was, keyOf(u, v));
        hooks_->finishKept(node);
        return node;
    }

    void halveStreamFrom(int u, int v) {
        const Node& upper = old(u, v);
        if (upper.down == kNowhere) return;
        const int du = kStepU[upper.down], dv = kStepV[upper.down];
        if (!wide_.contains(u + du, v + dv)) return;
        const Node& lower = old(u + 2 * du, v + 2 * dv);
        Node& node = streams_[wide_.indexOf(u + du, v + dv)];
        node = rules_.stream(afterBeginHook(u + du, v + dv, std::array{&upper, &lower}, between(upper, lower)), upper,
                             lower, rules_.diceOf(keyOf(u + du, v + dv)));
        if (hooks_ != nullptr) hooks_->finishStream(upper, lower, node);
    }

    [[nodiscard]] Node ridge(int u, int v) const {
        const Heading along = edgeThrough(u, v);
        std::array<const Node*, kHeadings + 2> around{};
        std::array<Heading, kHeadings> headings{};
        std::size_t count = 0;
        for (const int turn : {0, 3, 1, 2, 4, 5}) {
            const Heading heading = turned(along, turn);
            const int toU = u + kStepU[heading], toV = v + kStepV[heading];
            const bool isEnd = turn % 3 == 0;
            around[count] = isEnd ? &old(toU, toV) : &streams_[wide_.indexOf(toU, toV)];
            headings[count] = heading;
            count += isEnd || around[count]->down != kNowhere ? 1 : 0;
        }
        const int sideU = kStepU[turned(along, 1)] + kStepU[turned(along, 2)];
        const int sideV = kStepV[turned(along, 1)] + kStepV[turned(along, 2)];
        around[count] = &old(u + sideU, v + sideV);
        around[count + 1] = &old(u - sideU, v - sideV);
        const HalvingHooks::Neighbours all{around.data(), count + 2};
        const std::uint64_t dice = rules_.diceOf(keyOf(u, v));
        Node node =
            rules_.ridge(afterBeginHook(u, v, all, between(*all[0], *all[1])), all, {headings.data(), count}, dice);
        if (hooks_ != nullptr) hooks_->finishRidge(all, {headings.data(), count}, dice, node);
        return node;
    }

    const Halving& rules_;
    const NodeTile& parent_;
    NodeKey corner_;
    NodeWindow wide_;  ///< The ridges at the edge of the window need one ring more of streams.
    const HalvingHooks* hooks_;
    std::vector<Node> streams_ = std::vector<Node>(wide_.size());
};

}  // namespace

void halve(const Erosion& erosion, std::uint64_t seed, const NodeTile& parent, NodeKey corner, NodeWindow window,
           const HalvingHooks* hooks, NodeTile& tile) {
    const Halving rules(erosion, seed, corner.depth);
    const TileHalving halving(rules, parent, corner, window, hooks);
    window.each([&](int u, int v) { tile.at(u, v) = halving.node(u, v); });
}

}  // namespace yonder
