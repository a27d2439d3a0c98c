#include "yonder/terrain/relief/drained/drainage_model.hpp"
#include "yonder/terrain/drainage/guided/guided_tiles.hpp"

namespace yonder {

std::shared_ptr<const DrainageModel> DrainageModel::of(const WorldSettings& world, const Sketch& sketch, Digest hash,
                                                       int basinMargin, const std::shared_ptr<CacheBudget>& budget,
                                                       const std::shared_ptr<const DrainageModel>& earlier) {
    std::shared_ptr<const DrainageModel> undrawn = earlier && earlier->undrawn_ ? earlier->undrawn_ : earlier;
    if (!undrawn || undrawn->identity_ != hash) {
        WorldSettings blank = world;
        blank.sketch.drawing = nullptr;
        undrawn = std::make_shared<const DrainageModel>(blank, hash, basinMargin, budget);
    }
    const bool isGuided = LandGuide::isNeeded(world, sketch);
    const Digest identity = isGuided ? hash.add(sketch.digestOfLand()) : hash;
    if (earlier && earlier->identity_ == identity) return earlier;

    return isGuided ? std::make_shared<const DrainageModel>(world, identity, basinMargin, budget, undrawn) : undrawn;
}

DrainageModel::DrainageModel(const WorldSettings& world, Digest identity, int basinMargin,
                             const std::shared_ptr<CacheBudget>& budget, std::shared_ptr<const DrainageModel> undrawn)
    : world_(world),
      identity_(identity),
      undrawn_(std::move(undrawn)),
      sketch_(seedFor(world_, "sketch"), world_),
      crust_(world_),
      warp_(seedFor(world_, "bending")),
      archive_(budget),
      guide_(undrawn_ ? std::make_optional<LandGuide>(world_, sketch_, crust_, warp_, undrawn_->network_)
                      : std::nullopt),
      network_(
          seedFor(world_, "drainage"), world_,
          [this](NodeKey first, int side) { return crust_.sample(warp_.pointsOf(squareOfNodes(first, side), false)); },
          guide_ ? std::make_unique<GuidedTiles>(Erosion(world_), seedFor(world_, "drainage"), *guide_,
                                                 undrawn_->archive_, basinMargin, budget)
                 : nullptr,
          basinMargin, budget) {}

Digest DrainageModel::digestOfGuidance(NodeKey corner, const NodeTile& tile, NodeWindow window) const {
    if (!guide_ || !sketch_.shapesAnything()) return {};
    float least = Node::kUnguided, most = -Node::kUnguided;
    std::vector<NodeKey> nodes;
    window.each([&](int u, int v) {
        const Node& node = tile.at(u, v);
        least = std::min(least, node.shore);
        most = std::max(most, node.shore);
        nodes.push_back({corner.u + u, corner.v + v, corner.depth});
    });
    if (least == Node::kUnguided) return {};
    constexpr auto kBetweenNodes = static_cast<std::int64_t>(0.6F * LatticeWarp::kMostStretch * spacingAt(kReachDepth));
    const Area area = warp_.pointsOf(nodes).bounds().grown(kBetweenNodes);
    // Away from the coast, a node's `shore` is the mean of its edge's ends, and only painted uplift can affect it.
    constexpr float kFarFromCoast = Guide::kCoastalEdges * spacingAt(kReachDepth + 1);
    const bool isCoastal = most == Node::kUnguided || (least < kFarFromCoast && most > -kFarFromCoast);
    return isCoastal || sketch_.paints(area) ? sketch_.digestOfLand(area) : Digest();
}

}  // namespace yonder
