#include "yonder/terrain/country/parishes/fields.hpp"

namespace yonder::country {
namespace {

constexpr float kFarmsReach = 150, kFurthestFarm = 1.35F, kLeastToAFarm = 330;
constexpr float kRowsBend = 17, kLongSide = 1.25F, kShortSide = 0.8F;

/// Like a sine, with a period of 1.
float wave(float turns) {
    const float t = 2 * (turns - static_cast<float>(floorToInt(turns))) - 1;
    return 4 * t * (1 - std::abs(t));
}

/// How far a site's own fields extend. `scale` is `fields.reach`.
float fieldsReachOf(Rank rank, float scale) {
    constexpr std::array kReaches{0.0F, 170.0F, 290.0F, 450.0F, 600.0F};
    return kReaches[static_cast<std::size_t>(rank)] * scale;
}

float furthestFarm(float reach) {
    return std::max(reach * kFurthestFarm, kLeastToAFarm + kCell);
}

}  // namespace

int Farmland::reachOf(Rank rank, const WorldSettings& world) {
    return static_cast<int>(furthestFarm(fieldsReachOf(rank, world.fields.reach)) + kFarmsReach * world.fields.reach +
                            world.fields.size * kLongSide + 2 * kRowsBend + kCell);
}

Farmland::Farmland(const WorldSettings& world, const SettlementSite& site, const CellGrid<Cell>& cells)
    : site_(site),
      length_(world.fields.size * kLongSide),
      depth_(world.fields.size * kShortSide),
      hedges_(world.fields.hedges),
      bounds_{site.origin(), site.origin()} {
    NoiseRng rng = site.rngFor(SettlementSite::Choice::Rows);
    direction_ = Point{toSigned(rng()), rng.unit() + 0.01F}.unit();
    const float reach = fieldsReachOf(site.rank, world.fields.reach);
    chooseFarms(reach, cells);
    const float furthest = std::max(furthestFarm(reach) + kFarmsReach * world.fields.reach, radiusOf(site.rank));
    half_ = static_cast<int>(furthest / depth_) + 1;
    uses_.resize(static_cast<std::size_t>(4 * half_) * half_);
    for (int row = -half_; row < half_; ++row) {
        shifts_.push_back(rng.unit());
        for (int along = -half_; along < half_; ++along) {
            const Point middle = direction_ * ((static_cast<float>(along) + 0.5F - shifts_.back()) * length_) +
                                 direction_.right() * ((static_cast<float>(row) + 0.5F) * depth_);
            if (dot(middle, middle) > furthest * furthest) continue;
            const LandUse use = chooseUse(middle, worldHash<2>(site.seed, {along, row}), world.fields.reach, cells);
            if (use == LandUse::Wild) continue;
            uses_[(row + half_) * 2 * half_ + along + half_] = use;
            const ColumnPos place = middle.from(site.origin());
            bounds_ = bounds_.joined(Area{place, place}.grown(static_cast<int>(length_ * 0.6F + 2 * kRowsBend)));
        }
    }
}

void Farmland::chooseFarms(float reach, const CellGrid<Cell>& cells) {
    constexpr int kTries = 10;
    constexpr float kSteepest = 0.3F;
    NoiseRng rng = site_.rngFor(SettlementSite::Choice::Farms);
    const int wanted = static_cast<int>(site_.rank) - 1;
    for (int i = 0; i < kTries && std::ssize(farms_) < wanted; ++i) {
        const Point way = Point{toSigned(rng()), toSigned(rng())}.unit();
        const float furthest = furthestFarm(reach) - kCell;
        const CellKey cell = CellKey::of((way * mix(kLeastToAFarm, furthest, rng.unit())).from(site_.origin()));
        const bool isCrowded = std::any_of(farms_.begin(), farms_.end(), [&](CellKey other) {
            return std::abs(other.x - cell.x) < 3 && std::abs(other.z - cell.z) < 3;
        });
        if (!isCrowded && isHabitable(cells[cell]) && cells[cell].slope < kSteepest) farms_.push_back(cell);
    }
}

/// Arable fields favour level land, and orchards stay near the houses. The rest is pasture.
LandUse Farmland::chooseUse(Point middle, std::uint32_t hash, float scale, const CellGrid<Cell>& cells) const {
    constexpr float kSteepestPasture = 0.58F, kColdestPasture = -0.62F, kOrchards = 0.3F, kLeftWild = 0.06F;
    constexpr Ramp kLevel{0.36F, 0.14F}, kWarm{-0.42F, -0.15F};
    const float away = (middle - site_.point()).length();
    const float green =
        site_.rank == Rank::Town ? radiusOf(Rank::Town) : std::min(radiusOf(site_.rank), radiusOf(Rank::Hamlet));
    if (away < green) return LandUse::Common;
    if (scale == 0) return LandUse::Wild;
    float outward = away / (fieldsReachOf(site_.rank, scale) + 1);
    for (const CellKey farm : farms_)
        outward =
            std::min(outward, (middle - Point::of(farm.middle(), site_.origin())).length() / (kFarmsReach * scale));
    const auto roll = [hash](int shift) { return static_cast<float>(hash >> shift & 255) / 256; };
    if (outward > mix(0.7F, 1, roll(0)) || roll(8) < kLeftWild * outward) return LandUse::Wild;
    const Cell& cell = cells[CellKey::of(middle.from(site_.origin()))];
    if (cell.slope > kSteepestPasture || cell.temperature < kColdestPasture) return LandUse::Wild;
    const float warmth = kWarm(cell.temperature);
    if (roll(8) > 1 - kOrchards * warmth * saturate(1.2F - 1.6F * outward)) return LandUse::Orchard;
    return roll(16) < kLevel(cell.slope) * warmth * mix(0.95F, 0.55F, outward) ? LandUse::Arable : LandUse::Pasture;
}

/// Converts a place to (fields along a row, rows).
Point Farmland::toRows(Point place) const {
    constexpr float kLongWave = 1 / 470.0F, kShortWave = 1 / 310.0F;
    const float along = dot(place, direction_), across = dot(place, direction_.right());
    return {(along + kRowsBend * wave(across * kShortWave + along * kLongWave * 0.3F)) / length_,
            (across + kRowsBend * wave(along * kLongWave + across * kShortWave * 0.4F)) / depth_};
}

LandUse Farmland::useOf(int along, int row) const {
    const bool isInside = std::min(along, row) >= -half_ && std::max(along, row) < half_;
    return isInside ? uses_[(row + half_) * 2 * half_ + along + half_] : LandUse::Wild;
}

FieldSpot Farmland::at(ColumnPos place) const {
    using enum Block;
    constexpr std::array kCrops{Wheat, Wheat, Wheat, Crops, Crops, Furrows, Furrows, Hay};
    const Point rows = toRows(Point::of(place, site_.origin()));
    const int row = floorToInt(rows.z);
    if (row < -half_ || row >= half_) return {};
    const float shifted = rows.x + shifts_[row + half_];
    const int along = floorToInt(shifted);
    FieldSpot spot{useOf(along, row)};
    if (spot.use == LandUse::Wild || spot.use == LandUse::Common) return spot;

    const std::uint32_t hash = worldHash<2>(site_.seed + 1, {along, row});
    const float u = shifted - static_cast<float>(along), v = rows.z - static_cast<float>(row);
    // A field is sown in up to three strips, and has the hedges on two of its sides.
    constexpr std::array kStrips{1.0F, 1.0F, 2.0F, 3.0F};
    const int strip = floorToInt(u * kStrips[hash >> 30]);
    if (spot.use == LandUse::Arable) spot.crop = kCrops[hash >> 3 * strip & 7];
    if (static_cast<float>(hash >> 9 & 255) < hedges_ * 256) spot.toHedge = u * length_;
    if (static_cast<float>(hash >> 17 & 255) < hedges_ * 256) spot.toHedge = std::min(spot.toHedge, v * depth_);
    return spot;
}

/// Orchard trees stand in straight rows, which do not bend with the fields.
void Farmland::addOrchardTrees(const Area& area, std::vector<ColumnPos>& roots) const {
    constexpr float kApart = 8, kFromHedges = 4;
    const Point middle = Point::of(area.middle(), site_.origin());
    const float radius = Point::of(area.max, area.middle()).length() + 2;
    const auto index = [&](Point way, float sign) { return floorToInt((dot(middle, way) + sign * radius) / kApart); };
    for (int row = index(direction_.right(), -1); row <= index(direction_.right(), 1); ++row) {
        for (int along = index(direction_, -1); along <= index(direction_, 1); ++along) {
            const ColumnPos root =
                ((direction_ * static_cast<float>(along) + direction_.right() * static_cast<float>(row)) * kApart)
                    .from(site_.origin());
            if (!area.contains(root) || !bounds_.contains(root)) continue;
            if (const FieldSpot spot = at(root); spot.use == LandUse::Orchard && spot.toHedge > kFromHedges)
                roots.push_back(root);
        }
    }
}

Digest Farmland::digestIn(const Area& area) const {
    if (!bounds_.overlaps(area)) return {};
    const Point low = Point::of(area.within(bounds_).min, site_.origin()),
                high = Point::of(area.within(bounds_).max, site_.origin());
    const Point middle = (low + high) * 0.5F;
    const float radius = (high - middle).length() + kRowsBend;
    const auto index = [&](Point way, float side, float sign) {
        return floorToInt((dot(middle, way) + sign * radius) / side);
    };
    Digest digest;
    for (int row = index(direction_.right(), depth_, -1); row <= index(direction_.right(), depth_, 1); ++row) {
        for (int along = index(direction_, length_, -1); along <= index(direction_, length_, 1) + 1; ++along) {
            if (const LandUse use = useOf(along, row); use != LandUse::Wild) digest.add(along, row, use);
        }
    }
    if (digest == Digest()) return digest;
    return digest.add(site_.seed).addFloats(length_, hedges_);
}

}  // namespace yonder::country
