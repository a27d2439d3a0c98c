#include "yonder/terrain/relief/drained/land_guide.hpp"

namespace yonder {
namespace {

Guide::Traits traitsOf(const WorldSettings& world) {
    const bool isLocal = !world.coasts.enabled && !world.sketch.openSea;
    // With `coasts` on, a raised sea floods the coast as in any world. Otherwise, drawn coasts lie at the raised level.
    const float sea = world.coasts.enabled ? 0 : std::max(world.sea.level, 0.0F);
    return {sea,
            isLocal ? -Landform::kDeepest * Landform::kShelf
                    : std::max(world.continents.amplitude, -Landform::kOpenSea * Landform::kShelf),
            isLocal};
}

std::uint8_t clearanceAt(float distance) {
    return static_cast<std::uint8_t>(std::clamp(distance / Node::kClearanceStep, 0.0F, float{Node::kClear}));
}

std::uint8_t clearanceOf(const Landform& form) {
    return clearanceAt(std::min(form.shore, form.river));
}

/// Whether a node must follow the guide. Guidance spreads to the nodes around, and changes the lakes and coasts there,
/// so it starts at as fine a depth as it can. Land that is drawn over the sea needs it from the first depth, so that
/// there is something to carve that land from.
bool needsGuidance(const Landform& form, bool isOwnSea, int depth) {
    constexpr float kNear = 2.5F * spacingAt(kReachDepth), kEdgesAway = 1.5F;
    return form.painted > 0 || std::min(form.land, form.water) < kNear ||
           (isOwnSea && form.land < kEdgesAway * spacingAt(depth));
}

/// The landform that a trunk node uses, given the places around it. The node represents all of them, and it moves
/// rivers far away, so it ignores a small stroke on land.
Landform formOfTrunk(const Landform& own, Landform drawn, std::span<const Landform> around) {
    constexpr Ramp kNoticed{2, 4};  // Takes the number of the seven places that are painted.
    float change = 0, land = 0, painted = drawn.painted;
    for (const Landform& form : around) {
        if (form.shore < 0) continue;
        change += form.uplift - drawn.uplift;
        painted += form.painted;
        ++land;
    }
    if (drawn.shore < 0) return own.shore >= 0 && land > 4 ? own : drawn;
    drawn.uplift += change / (land + 1);
    if (own.shore < 0) return drawn;
    drawn.uplift = mix(own.uplift, drawn.uplift, kNoticed(painted));
    drawn.painted *= kNoticed(painted);
    return drawn;
}

/// The nearest corner of the triangle that a spot is in.
NodeKey nearestNode(Spot spot) {
    const auto [u, v] = spot.withinCell(kReachDepth);
    const NodeKey cell = spot.cell(kReachDepth);
    const float toA = std::min(u, 1 - v), toB = std::min(v, 1 - u);
    if (std::max(toA, toB) > 1 - toA - toB) return cell.toward(toA > toB ? 0 : 1);
    return u + v > 1 ? cell.toward(0).toward(1) : cell;
}

std::int64_t stepsBetween(NodeKey a, NodeKey b) {
    return std::max({std::abs(a.u - b.u), std::abs(a.v - b.v), std::abs(a.u - b.u + a.v - b.v)});
}

/// Extends `line` to `target`, one neighbour at a time. Loops and sharp corners are cut off.
void extendTo(NodeKey target, std::vector<NodeKey>& line) {
    if (line.empty()) line.push_back(target);
    while (line.back() != target) {
        Heading heading = 0;
        while (stepsBetween(line.back().toward(heading), target) >= stepsBetween(line.back(), target)) ++heading;
        const NodeKey next = line.back().toward(heading);
        line.erase(std::find(line.begin(), line.end(), next), line.end());
        while (line.size() > 1 && stepsBetween(line[line.size() - 2], next) == 1) line.pop_back();
        line.push_back(next);
    }
}

}  // namespace

LandGuide::LandGuide(const WorldSettings& world, const Sketch& sketch, const CrustNoise& crust, const LatticeWarp& warp,
                     const Network& undrawn)
    : world_(world), sketch_(sketch), crust_(crust), warp_(warp), undrawn_(undrawn), traits_(traitsOf(world)) {}

bool LandGuide::isNeeded(const WorldSettings& world, const Sketch& sketch) {
    return world.coasts.enabled || world.sketch.openSea || sketch.shapesAnything();
}

std::vector<Landform> LandGuide::ownForms(std::span<const NodeKey> nodes, const MapPoints& points,
                                          std::vector<Crust>& crust) const {
    std::vector<float> shores(nodes.size(), Landform::kOpenSea);
    if (world_.sketch.openSea) {
        crust.assign(nodes.size(), {-1, Landform::kPlain});
    } else if (traits_.isLocal) {
        crust = crust_.sample(warp_.pointsOf(nodes, false));
        for (std::size_t i = 0; i < nodes.size(); ++i)
            shores[i] = crust[i].base < 0 ? Landform::kDeepest : Landform::kFar;
    } else {
        crust = crust_.sample(points, &shores);
    }
    std::vector<Landform> forms(nodes.size());
    for (std::size_t i = 0; i < forms.size(); ++i)
        forms[i] = {std::clamp(shores[i], Landform::kDeepest, Landform::kFar), crust[i].uplift};
    return forms;
}

std::vector<GuideSample> LandGuide::read(std::span<const NodeKey> nodes) const {
    if (nodes.empty()) return {};
    const MapPoints points = warp_.pointsOf(nodes);
    std::vector<Landform> forms;
    if (traits_.isLocal) {
        constexpr std::size_t kFewNodes = 100;
        NodeReader reader(undrawn_, nodes.size() < kFewNodes ? Reading::Sparse : Reading::Dense);
        for (const NodeKey key : nodes) {
            const Node& node = *reader.find(key);
            forms.push_back({Landform::shoreOfHeight(node.surface() - traits_.sea), node.uplift});
        }
    } else {
        std::vector<Crust> crust;
        forms = ownForms(nodes, points, crust);
    }
    const std::vector<Landform> own = forms;
    sketch_.shape(points, forms);
    std::vector<GuideSample> guideSamples(forms.size());
    for (std::size_t i = 0; i < forms.size(); ++i) {
        const Landform& form = forms[i];
        guideSamples[i] = {form.shore,        form.uplift,
                           clearanceOf(form), clearanceAt(form.water),
                           form.painted > 0,  needsGuidance(form, own[i].shore < 0, nodes[i].depth)};
    }
    return guideSamples;
}

Digest LandGuide::drawnNear(NodeKey corner) const {
    // In edges. The second also covers the ring of nodes around the tile.
    constexpr int kApart = 4, kFurthestFromOne = 4;
    // A stroke far away may change a basin.
    if (corner.depth == 0 || !sketch_.shapesAnything()) return sketch_.digestOfLand();
    std::vector<NodeKey> some;
    for (int v = 0; v <= NodeTile::kCells; v += kApart) {
        for (int u = 0; u <= NodeTile::kCells; u += kApart) some.push_back({corner.u + u, corner.v + v, corner.depth});
    }
    const std::int64_t margin = kFurthestFromOne * LatticeWarp::kMostStretch * (kTrunkSpacing >> corner.depth);
    return sketch_.digestOfLand(warp_.pointsOf(some).bounds().grown(margin));
}

void LandGuide::widenToTrunks(std::span<const NodeKey> trunks, std::span<const Landform> own,
                              std::span<Landform> forms) const {
    constexpr int kOutward = 3;  // In nodes of kReachDepth.
    std::vector<std::size_t> near;
    std::vector<NodeKey> ring;
    std::vector<Landform> around;
    for (std::size_t i = 0; i < trunks.size(); ++i) {
        if (std::min(forms[i].land, forms[i].water) >= kTrunkSpacing && forms[i].painted == 0) continue;
        near.push_back(i);
        for (Heading heading = 0; heading < kHeadings; ++heading)
            ring.push_back(trunks[i].at(kReachDepth).toward(heading, kOutward));
        around.insert(around.end(), kHeadings, own[i]);
    }
    sketch_.shape(warp_.pointsOf(ring), around);
    for (std::size_t k = 0; k < near.size(); ++k)
        forms[near[k]] = formOfTrunk(own[near[k]], forms[near[k]], std::span(around).subspan(k * kHeadings, kHeadings));
}

std::vector<Crust> LandGuide::crust(NodeKey first, int side) const {
    const std::vector<NodeKey> trunks = squareOfNodes(first, side);
    const MapPoints points = warp_.pointsOf(trunks);
    std::vector<Crust> crust;
    const std::vector<Landform> own = ownForms(trunks, points, crust);
    std::vector<Landform> forms = own;
    sketch_.shape(points, forms);
    widenToTrunks(trunks, own, forms);
    for (std::size_t i = 0; i < crust.size(); ++i) {
        // A trunk node stands at least half as high as the base, and drawn land must be above a raised sea.
        const float least = forms[i].painted > 0 ? 2 * traits_.sea : 0;
        const bool isOwnSea = traits_.isLocal && crust[i].base < 0;
        const float base = forms[i].shore >= 0 ? std::max(crust[i].base, least) : isOwnSea ? crust[i].base : -1;
        crust[i] = {base, forms[i].uplift, clearanceOf(own[i].shore >= 0 ? own[i] : forms[i])};
    }
    return crust;
}

std::vector<bool> LandGuide::guidedTrunks(NodeKey corner, const NodeTile& tile,
                                          std::span<const GuideSample> guideSamples) const {
    std::vector<bool> guided(tile.nodes.size(), true);
    if (!traits_.isLocal) return guided;
    const auto undrawn = undrawn_.tile(corner);
    const auto drainageOf = [](const Node& node) {
        return std::tuple(node.rock, node.floor, node.lake, node.size, node.down);
    };
    for (std::size_t i = 0; i < guided.size(); ++i)
        guided[i] = guideSamples[i].isNearDrawing || drainageOf(tile.nodes[i]) != drainageOf(undrawn->nodes.nodes[i]);
    return guided;
}

std::vector<DrawnRiver> LandGuide::rivers() const {
    constexpr float kLeastGain = 0.12F, kGainPerBlockOfBrush = 1.0F / 1200;
    std::vector<DrawnRiver> rivers;
    for (const Stroke& stroke : sketch_.linesOf(Brush::River)) {
        DrawnRiver& river =
            rivers.emplace_back(DrawnRiver{{}, kLeastGain + static_cast<float>(stroke.size) * kGainPerBlockOfBrush});
        for (const ColumnPos point : stroke.points) extendTo(nearestNode(warp_.spotOf(point)), river.nodes);
    }
    return rivers;
}

}  // namespace yonder
