#include "yonder/terrain/drainage/reach.hpp"

namespace yonder {

Reach::Reach(const Network& network, NodeKey key, const Node* upper)
    : key_(key),
      down_(upper->down),
      way_{static_cast<float>(kStepU[down_]) + static_cast<float>(kStepV[down_]) * 0.5F,
           static_cast<float>(kStepV[down_]) * kRowShare},
      size_(upper->size),
      sizeBelow_(upper->sizeBelow),
      lowest_(upper[NodeTile::stride(down_)].surface()) {
    if (key.depth != kReachDepth) return;
    // A bend is some seven widths long, and swings as far as the floor lets it.
    constexpr float kBendPerHalfWidth = 15, kWidestSwing = 0.42F, kShareOfFloor = 0.6F, kSteepest = 0.06F,
                    kDodge = 1.1F;
    const Erosion& erosion = network.erosion();
    const Node& lower = upper[NodeTile::stride(down_)];
    const float bend = erosion.halfWidthOfRiver(size_) * kBendPerHalfWidth;
    bends_ = bend > 170 ? 1 : bend > 55 ? 2 : 4;
    const float filled = std::min(upper->floor - upper->rock, lower.floor - lower.rock);
    const float room = kShareOfFloor * filled / (erosion.wallSlope(*upper) + 1e-6F);
    const float lazy = smoothStep(kSteepest, kSteepest / 4, (upper->surface() - lower.surface()) / length());
    const float side = bends_ == 1 && ((kStepU[down_] != 0 ? key.u : key.v) & 1) != 0 ? -1 : 1;
    amplitude_ = std::clamp(room, 0.0F, kWidestSwing * length() / static_cast<float>(bends_)) * lazy * side;
    dodge_ = kDodge * smoothStep(7, 2, erosion.halfWidthOfRiver(size_));
    dice_ = key.dice(~network.seed());

    // It must not swing into a lake, nor into another reach from the same nodes: it would leave at a higher level.
    constexpr float kCrowdedShare = 0.2F;
    for (const int turn : {-1, 1}) {
        const Heading toWing = turned(down_, turn), fromLower = turned(down_, 2 * turn);
        const Node& wing = upper[NodeTile::stride(toWing)];
        const bool joins = wing.down == reversed(toWing) || wing.down == reversed(fromLower) || lower.down == fromLower;
        room_[turn > 0 ? 1 : 0] = wing.isInLake() ? 0 : wing.wet && joins ? kCrowdedShare : 1;
    }
    if (upper->isInLake() || lower.isInLake()) room_ = {0, 0};
}

std::array<float, 2> Reach::bendAt(float along) const {
    // Its bends crowd towards one end, and each swings as far as it likes, so that they do not look like a sine.
    const float share = saturate(along / length()), crowding = rollOf(dice_, 4) * 0.7F - 0.35F;
    const float turns = (share + crowding * share * (1 - share)) * static_cast<float>(bends_);
    const float perBlock = (1 + crowding * (1 - 2 * share)) * static_cast<float>(bends_) / length();
    const int bend = std::min(static_cast<int>(turns), bends_ - 1);
    const float t = turns - static_cast<float>(bend);
    const float wanted = (bend % 2 == 0 ? amplitude_ : -amplitude_) * mix(0.3F, 1, rollOf(dice_, bend));
    const float amplitude = wanted * room_[wanted > 0 ? 1 : 0];
    // Even with no floor to wander over, a stream dodges from side to side.
    constexpr int kDodges = 11;
    const float dodges = share * kDodges;
    const int dodge = std::min(static_cast<int>(dodges), kDodges - 1);
    const float s = dodges - static_cast<float>(dodge);
    const float aside = dodge_ * static_cast<float>(dice_ >> 5 * dodge & 3) * (dodge % 2 == 0 ? 1.0F : -1.0F);
    return {amplitude * 4 * t * (1 - t) + aside * 4 * s * (1 - s),
            amplitude * 4 * (1 - 2 * t) * perBlock + aside * 4 * (1 - 2 * s) * kDodges / length()};
}

float Reach::distanceTo(Offset place) const {
    const auto [right, slant] = bendAt(place.along);
    const float beyond = place.along - std::clamp(place.along, 0.0F, length());
    const float aside = place.across - right;
    // Close by, the line is as good as straight, and is nearer than `aside` by its slant.
    constexpr float kCloseBy = 60;
    const float slanted = slant * slant * saturate(1 - (std::abs(aside) + 4 * std::abs(beyond)) / (2 * kCloseBy));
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

Reach::Level Reach::levelAt(NodeReader& nodes, int depth, float along) const {
    const float spacing = spacingAt(depth);
    const float steps = std::clamp(along, 0.0F, length()) / spacing;
    const int step = std::min(static_cast<int>(steps), (1 << (depth - key_.depth)) - 1);
    const Node* upper = nodes.find(key_.at(depth).toward(down_, step));
    const float top = upper->surface(), bottom = upper[NodeTile::stride(down_)].surface();
    const Node& before = step > 0 ? upper[-NodeTile::stride(down_)] : *upper;
    const float share = steps - static_cast<float>(step);
    const float gradient = std::max(top - bottom, (before.surface() - top) * (1 - share)) / spacing;
    if (depth < kFinestDepth - 1) return {std::max(mix(top, bottom, share), bottom), gradient, 0};

    // Close up a fall is one sheer step, which spreads out from its lip.
    const float fallen = upper->falls ? smoothStep(0.35F, 0.5F, share) : share;
    const float plunge = upper->falls ? smoothStep(-0.6F, 0.9F, share) : before.falls ? smoothStep(1, 0.3F, share) : 0;
    const bool overLip = upper->falls && fallen == 0;
    return {std::max(mix(top, bottom, fallen), bottom), overLip ? std::min(gradient, share) : gradient, plunge};
}

}  // namespace yonder
