#include "yonder/terrain/drainage/reach.hpp"

#include "yonder/terrain/drainage/node_reader.hpp"

namespace yonder {
namespace {

/// The share of a meander's swing that is free on one `side`, which is -1 or 1. A meander must not swing into a lake,
/// nor into another reach from the same nodes, because it would leave that reach at a higher level.
float roomBeside(const Node* upper, int side) {
    constexpr float kCrowdedShare = 0.2F;
    const Heading toWing = turned(upper->down, side), fromLower = turned(upper->down, 2 * side);
    const Node &lower = upper[NodeTile::stride(upper->down)], &wing = upper[NodeTile::stride(toWing)];
    if (upper->isInLake() || lower.isInLake() || wing.isInLake()) return 0;
    const bool joins = wing.down == reversed(toWing) || wing.down == reversed(fromLower) || lower.down == fromLower;
    return wing.wet && joins ? kCrowdedShare : 1;
}

}  // namespace

Reach::Reach(const Erosion& erosion, std::uint64_t seed, NodeKey key, const Node* upper)
    : key_(key),
      down_(upper->down),
      way_{static_cast<float>(kStepU[down_]) + static_cast<float>(kStepV[down_]) * 0.5F,
           static_cast<float>(kStepV[down_]) * kRowShare},
      length_(spacingAt(key.depth)),
      size_(upper->size),
      sizeBelow_(upper->sizeBelow),
      lowest_(upper[NodeTile::stride(down_)].surface()),
      widest_(erosion.halfWidthOfRiver(sizeBelow_)) {
    if (key.depth == kReachDepth) meander(erosion, seed, upper);
}

void Reach::meander(const Erosion& erosion, std::uint64_t seed, const Node* upper) {
    constexpr float kWidestSwing = 0.42F, kShareOfFloor = 0.6F, kDodge = 1.1F;
    constexpr Ramp kLazy{0.06F, 0.015F}, kNarrow{7, 2};
    const Node& lower = upper[NodeTile::stride(down_)];
    dice_ = key_.dice(~seed);
    dodge_ = kDodge * kNarrow(widest_);
    crowding_ = rollOf(dice_, 4) * 0.7F - 0.35F;

    // A bend is some seven widths long, and swings as far as the floor lets it.
    bends_ = widest_ > 11.5F ? 1 : widest_ > 3.7F ? 2 : 4;
    const float filled = std::min(upper->floor - upper->rock, lower.floor - lower.rock);
    const float floor = kShareOfFloor * filled / (erosion.wallSlope(*upper) + 1e-6F);
    const float amplitude = std::clamp(floor, 0.0F, kWidestSwing * length_ / static_cast<float>(bends_)) *
                            kLazy((upper->surface() - lowest_) / length_);
    const int firstSide = bends_ == 1 && ((kStepU[down_] != 0 ? key_.u : key_.v) & 1) != 0 ? -1 : 1;
    for (int bend = 0, side = firstSide; bend < bends_ && amplitude > 0; ++bend, side = -side) {
        const float swing = amplitude * mix(0.3F, 1, rollOf(dice_, bend)) * roomBeside(upper, side);
        amplitudes_[bend] = swing * static_cast<float>(side);
        swing_ = std::max(swing_, swing);
    }
    swing_ += 3 * dodge_;
}

std::array<float, 2> Reach::bendAt(float along) const {
    if (swing_ == 0) return {};
    // The bends crowd towards one end, and each has its own amplitude, so that they do not look like a sine wave.
    constexpr float kPerBlock = 1 / spacingAt(kReachDepth);
    const float share = saturate(along * kPerBlock);
    const float turns = (share + crowding_ * share * (1 - share)) * static_cast<float>(bends_);
    const float turnsPerBlock = (1 + crowding_ * (1 - 2 * share)) * static_cast<float>(bends_) * kPerBlock;
    const int bend = std::min(static_cast<int>(turns), bends_ - 1);
    const float t = turns - static_cast<float>(bend);

    // Even with no floor to wander over, a stream dodges from side to side.
    constexpr int kDodges = 11;
    const int dodge = std::min(static_cast<int>(share * kDodges), kDodges - 1);
    const float s = share * kDodges - static_cast<float>(dodge);
    const float aside = dodge_ * static_cast<float>(static_cast<int>(dice_ >> 5 * dodge & 3) * (1 - dodge % 2 * 2));
    return {4 * (amplitudes_[bend] * t * (1 - t) + aside * s * (1 - s)),
            4 * (amplitudes_[bend] * (1 - 2 * t) * turnsPerBlock + aside * (1 - 2 * s) * kDodges * kPerBlock)};
}

float Reach::distanceTo(Offset place) const {
    const auto [right, slant] = bendAt(place.along);
    const float beyond = place.along - std::clamp(place.along, 0.0F, length_);
    const float aside = place.across - right;
    // Close by, the line is as good as straight, and is nearer than `aside` by its slant.
    const float closeBy = 3 * widest_ + 6;
    const float slanted = slant * slant * saturate(1 - (std::abs(aside) + 4 * std::abs(beyond)) / (2 * closeBy));
    return std::sqrt(beyond * beyond + aside * aside / (1 + slanted));
}

std::array<float, 2> Reach::toLattice(Offset offset) const {
    const float x = offset.along * way_[0] - offset.across * way_[1];
    const float v = (offset.along * way_[1] + offset.across * way_[0]) / kRowShare;
    return {x - v * 0.5F, v};
}

Spot Reach::spotAt(float along) const {
    const auto [u, v] = toLattice({along, bendAt(along)[0]});
    Spot spot = Spot::of(key_);
    spot.u += static_cast<std::int32_t>(u * kSubsteps);
    spot.v += static_cast<std::int32_t>(v * kSubsteps);
    return spot;
}

std::array<float, 2> Reach::flowAt(float along) const {
    return toLattice({1, bendAt(along)[1]});
}

Digest Reach::digest() const {
    Digest digest =
        Digest().add(key_.u, key_.v, down_, bends_).addFloats(size_, sizeBelow_).addFloats(lowest_, widest_);
    return digest.addFloats(amplitudes_[0], amplitudes_[1]).addFloats(amplitudes_[2], amplitudes_[3]).addFloats(swing_);
}

/// The drop is shared among a few steps, each with a lip that juts and recedes across the stream. The steps are cut
/// back into the edge above, since any that were built out below would stand on a pier of rock.
Reach::Level Reach::cascadeAt(NodeReader& nodes, int step, float unbroken, Offset place) const {
    constexpr int kMostSteps = 4;
    constexpr float kLastLip = 0.62F, kLongestRun = 1.55F, kJutting = 0.4F, kStrandWidth = 2, kLeastStep = 5;
    constexpr float kAtTheSides = 0.05F;  // Outer strands drop sooner, or they would stand alone where the pool widens.
    constexpr float kUnevenness = 0.8F, kWhiteWater = 0.5F;
    const Node* lip = nodes.find(key_.at(kFinestDepth).toward(down_, step));
    const float foot = lip[NodeTile::stride(down_)].surface(), drop = lip->surface() - foot;
    const float broken = nodes.network().erosion().settings.cascades;
    const std::uint64_t dice = detail::scramble(dice_ + step);
    const int steps =
        1 + static_cast<int>(std::min(drop / kLeastStep, kMostSteps - 0.01F) * broken * mix(0.6F, 1, rollOf(dice, 0)));
    float fallen = 0, whole = 0;
    // The middle strand is wide, so that the river's own line never strays from it.
    const int strand = std::abs(place.across) < kStrandWidth ? 0 : floorToInt(place.across / kStrandWidth * 1.4F);
    for (int i = 0; i < steps; ++i) {
        const std::uint64_t own = detail::scramble(dice + strand * kMostSteps + i);
        const float share = mix(0.3F, 1, rollOf(dice, i + 1)) * mix(1 - broken * kUnevenness, 1, rollOf(own, 1));
        const float edge = kLastLip - kLongestRun * static_cast<float>(i) / kMostSteps -
                           rollOf(own, 0) * kJutting * broken - kAtTheSides * static_cast<float>(std::abs(strand));
        whole += share;
        fallen += place.along > edge ? share : 0;
    }
    return {fallen == whole ? foot : std::max(unbroken - drop * fallen / whole, foot),
            fallen > 0 ? drop / spacingAt(kFinestDepth) : kWhiteWater * (1 + place.along),
            smoothStep(-1, 0.6F, place.along)};
}

Reach::Level Reach::levelAt(NodeReader& nodes, int depth, Offset place) const {
    const float along = place.along;
    const float spacing = spacingAt(depth);
    const float steps = std::clamp(along, 0.0F, length()) / spacing;
    const int step = std::min(static_cast<int>(steps), (1 << (depth - key_.depth)) - 1);
    const Node* upper = nodes.find(key_.at(depth).toward(down_, step));
    const float top = upper->surface(), bottom = upper[NodeTile::stride(down_)].surface();
    const Node& before = step > 0 ? upper[-NodeTile::stride(down_)] : *upper;
    const float share = steps - static_cast<float>(step);
    const float gradient = std::max(top - bottom, (before.surface() - top) * (1 - share)) / spacing;
    if (depth < kFinestDepth - 1) return {std::max(mix(top, bottom, share), bottom), gradient, 0};

    if (depth == kFinestDepth && nodes.network().erosion().settings.cascades > 0) {
        const bool isAtLip = upper[NodeTile::stride(down_)].falls && step + 1 < 1 << (depth - key_.depth);
        if (upper->falls) return cascadeAt(nodes, step, top, {share, place.across - bendAt(along)[0]});
        if (isAtLip)
            return cascadeAt(nodes, step + 1, mix(top, bottom, share), {share - 1, place.across - bendAt(along)[0]});
    }

    // Close up a fall is one sheer step, which spreads out from its lip.
    const float fallen = upper->falls ? smoothStep(0.35F, 0.5F, share) : share;
    const float plunge = upper->falls ? smoothStep(-0.6F, 0.9F, share) : before.falls ? smoothStep(1, 0.3F, share) : 0;
    const bool overLip = upper->falls && fallen == 0;
    return {std::max(mix(top, bottom, fallen), bottom), overLip ? std::min(gradient, share) : gradient, plunge};
}

}  // namespace yonder
