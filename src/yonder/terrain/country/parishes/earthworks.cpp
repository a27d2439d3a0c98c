#include "yonder/terrain/country/parishes/earthworks.hpp"

#include <numeric>

namespace yonder::country {
namespace {

/// Limits the ground's height near a way or a pad. Banks and cuttings steepen with distance, so that they meet the land
/// within EarthworkEffect::kReach.
void limitGround(float height, float gap, bool isBanked, EarthworkEffect& effect) {
    constexpr float kCut = 0.9F, kCutSteepens = 0.25F, kBank = 0.55F, kBankSteepens = 0.09F;
    const float out = std::max(gap - 1, 0.0F);
    effect.highest = std::min(effect.highest, height + out * (kCut + kCutSteepens * out));
    if (isBanked) effect.lowest = std::max(effect.lowest, height - out * (kBank + kBankSteepens * out));
}

void addStretchEffect(const Way& way, const WayPoint& from, const WayPoint& to, Point place, EarthworkEffect& effect) {
    const float furthest = EarthworkEffect::kReach + way.halfWidth + kStride;
    if (const Point away = place - to.at; dot(away, away) > furthest * furthest) return;
    const float share = shareAlong(place, from.at, to.at);
    const float gap = (place - from.at - (to.at - from.at) * share).length() - way.halfWidth;
    if (gap >= EarthworkEffect::kReach) return;
    const float height = mix(from.height, to.height, share);
    if (from.isTunnel && to.isTunnel) {
        if (gap >= effect.tunnelGap) return;
        effect.tunnelGap = gap;
        effect.inTunnel = {{}, height, 0, mix(from.arches, to.arches, share)};
        effect.isUnderItsCrown = gap + way.halfWidth < 0.75F;
        return;
    }
    const bool isBridge = from.isBridge() && to.isBridge();
    if (way.kind != WayKind::Jetty) limitGround(height, gap, !isBridge, effect);
    if (gap >= effect.gap) return;
    effect.way = &way;
    effect.gap = gap;
    effect.point = {{}, height, isBridge ? to.span : 0, mix(from.arches, to.arches, share), to.wades};
}

void addPadEffect(const Pad& pad, Point place, EarthworkEffect& effect) {
    const float gap = pad.distanceTo(place);
    if (gap >= EarthworkEffect::kReach) return;
    limitGround(pad.height, gap + 0.5F, true, effect);
    if (gap >= effect.padGap) return;
    effect.pad = &pad;
    effect.padGap = gap;
}

}  // namespace

Area Earthworks::reachOf(Piece piece) const {
    const auto around = [&](Point a, Point b, float reach) {
        const ColumnPos from = a.from(parish_.site.origin()), to = b.from(parish_.site.origin());
        return Area{from, from}.joined({to, to}).grown(static_cast<int>(reach + EarthworkEffect::kReach) + 2);
    };
    if (piece.way == kPad) return around(parish_.pads[piece.index].min, parish_.pads[piece.index].max, 0);
    const Way& way = parish_.ways[piece.way];
    return around(way.points[piece.index - 1].at, way.points[piece.index].at, way.halfWidth);
}

template <class Visit>
void Earthworks::eachBucketIn(const Area& area, Visit visit) const {
    if (!bounds_.overlaps(area)) return;
    const Area inside = area.within(bounds_);
    for (auto z = (inside.min.z - bounds_.min.z) >> kBucketShift; z <= (inside.max.z - bounds_.min.z) >> kBucketShift;
         ++z) {
        for (auto x = (inside.min.x - bounds_.min.x) >> kBucketShift;
             x <= (inside.max.x - bounds_.min.x) >> kBucketShift; ++x)
            visit(static_cast<std::size_t>(z * width_ + x));
    }
}

Earthworks::Earthworks(Parish parish)
    : parish_(std::move(parish)), bounds_{parish_.site.origin(), parish_.site.origin()} {
    std::vector<Piece> all;
    for (std::size_t way = 0; way < parish_.ways.size(); ++way) {
        for (std::size_t i = 1; i < parish_.ways[way].points.size(); ++i)
            all.push_back({static_cast<std::uint16_t>(way), static_cast<std::uint16_t>(i)});
    }
    for (std::size_t i = 0; i < parish_.pads.size(); ++i) all.push_back({kPad, static_cast<std::uint16_t>(i)});
    for (const Piece piece : all) bounds_ = bounds_.joined(reachOf(piece));
    width_ = ((bounds_.max.x - bounds_.min.x) >> kBucketShift) + 1;
    starts_.resize(static_cast<std::size_t>(width_ * (((bounds_.max.z - bounds_.min.z) >> kBucketShift) + 1) + 1));
    for (const Piece piece : all) eachBucketIn(reachOf(piece), [&](std::size_t bucket) { ++starts_[bucket]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    pieces_.resize(starts_.back());
    for (const Piece piece : all)
        eachBucketIn(reachOf(piece), [&](std::size_t bucket) { pieces_[--starts_[bucket]] = piece; });
}

bool Earthworks::touches(const Area& area) const {
    bool any = false;
    eachBucketIn(area, [&](std::size_t bucket) { any = any || starts_[bucket] < starts_[bucket + 1]; });
    return any;
}

void Earthworks::addEffect(ColumnPos place, EarthworkEffect& effect) const {
    const auto bucket = static_cast<std::size_t>(((place.z - bounds_.min.z) >> kBucketShift) * width_ +
                                                 ((place.x - bounds_.min.x) >> kBucketShift));
    for (std::uint32_t i = starts_[bucket]; i < starts_[bucket + 1]; ++i) {
        const Piece piece = pieces_[i];
        const Point point = Point::of(place, parish_.site.origin());
        if (piece.way == kPad) {
            addPadEffect(parish_.pads[piece.index], point, effect);
        } else {
            const Way& way = parish_.ways[piece.way];
            addStretchEffect(way, way.points[piece.index - 1], way.points[piece.index], point, effect);
        }
    }
}

Digest Earthworks::digestIn(const Area& area) const {
    Digest digest;
    eachBucketIn(area, [&](std::size_t bucket) {
        for (std::uint32_t i = starts_[bucket]; i < starts_[bucket + 1]; ++i) {
            const Piece piece = pieces_[i];
            if (piece.way == kPad) {
                const Pad& pad = parish_.pads[piece.index];
                digest.addFloats(pad.min.x, pad.min.z).addFloats(pad.max.x, pad.max.z).addFloats(pad.height);
            } else {
                const Way& way = parish_.ways[piece.way];
                digest.add(way.kind, digestOf(way.points[piece.index - 1]), digestOf(way.points[piece.index]))
                    .addFloats(way.halfWidth);
            }
        }
    });

    return digest == Digest() ? digest : digest.add(parish_.site.cell.x, parish_.site.cell.z);
}

}  // namespace yonder::country
