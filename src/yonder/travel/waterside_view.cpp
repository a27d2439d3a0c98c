// This first picks a few lakes or shores below high ground from the river network, and then tries views around each on
// a rough map.

#include "yonder/travel/waterside_view.hpp"

#include <cmath>

#include "yonder/travel/outlook.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

constexpr int kTurns = 24;
constexpr float kEyeHeight = 70;

/// The (east, south) direction of each turn clockwise from north. They are made by repeated rotation, since sines
/// differ from one system to the next.
constexpr auto kWays = [] {
    constexpr float kCosine = 0.9659258F, kSine = 0.258819F;
    std::array<std::array<float, 2>, kTurns> ways{{{0, -1}}};
    for (std::size_t i = 1; i < ways.size(); ++i) {
        const auto [x, z] = ways[i - 1];
        ways[i] = {x * kCosine - z * kSine, x * kSine + z * kCosine};
    }
    return ways;
}();

struct CandidateView {
    NodeKey key;
    float promise;
};

/// How high the land stands around a node on the water, if it is the open sea or a lake of some size.
float promiseOf(NodeReader& nodes, NodeKey key, float flood) {
    constexpr float kLakeBonus = 250, kBonusPerNode = 90, kShareOfAltitude = 0.45F;
    const Node node = *nodes.find(key);
    if (!node.isInLake() && node.ground() >= flood) return 0;
    const float level = std::max(node.lake, flood);
    float highest = 0;
    int wet = 0;
    for (Heading heading = 0; heading < kHeadings; ++heading) {
        wet += nodes.find(key.toward(heading))->ground() < level ? 1 : 0;
        for (const int steps : {4, 7, 10})
            highest = std::max(highest, nodes.find(key.toward(heading, steps))->ground());
    }
    if (wet == kHeadings) return 0;
    return highest - level * (1 - kShareOfAltitude) - flood * kShareOfAltitude + (level > flood ? kLakeBonus : 0) +
           kBonusPerNode * static_cast<float>(std::min(wet, 3));
}

/// The most promising places for a view, none of which is close to another.
std::vector<CandidateView> sitesWithin(const RiverNetwork& rivers, int reach) {
    constexpr int kDepth = 2, kApart = 7;
    constexpr std::size_t kMostSites = 10;
    NodeReader nodes(rivers.network());
    std::vector<CandidateView> all, chosen;
    for (NodeKey key{0, -reach, kDepth}; key.v < reach; ++key.v) {
        for (key.u = -reach; key.u < reach; ++key.u) {
            if (const float promise = promiseOf(nodes, key, rivers.flood()); promise > 0) all.push_back({key, promise});
        }
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const CandidateView& a, const CandidateView& b) { return a.promise > b.promise; });
    for (const CandidateView& site : all) {
        const auto isClose = [&](const CandidateView& other) {
            return std::abs(other.key.u - site.key.u) < kApart && std::abs(other.key.v - site.key.v) < kApart;
        };
        if (chosen.size() < kMostSites && std::none_of(chosen.begin(), chosen.end(), isClose)) chosen.push_back(site);
    }
    return chosen;
}

struct Shot {
    float score = -1e9F;
    bool isGood = false;  ///< It has both water and mountains.
    ColumnPos place;
    int turn = 0;
};

/// The land around one site. Places are in blocks from its middle.
class SiteMap {
public:
    SiteMap(const Landscape& land, ColumnPos middle)
        : middle_(middle),
          columns_(land.wild().columns(
              {{middle.x - kHalf * kStep, middle.z - kHalf * kStep}, {2 * kHalf, 2 * kHalf}, kStep}, kLevel)) {}

    /// Scores the view from `back` blocks behind the middle, looking over the middle.
    [[nodiscard]] Shot shoot(int turn, float back) const {
        constexpr float kMostWater = 0.11F, kGoodWater = 0.035F, kGoodRelief = 700, kHighestShore = 35;
        const std::array eye{-kWays[turn][0] * back, -kWays[turn][1] * back};
        const float altitude = at(eye[0], eye[1]).waterOrGround() + kEyeHeight;
        // From higher up a slope, a spur too small for this map could hide the water.
        if (altitude > at(0, 0).waterOrGround() + kEyeHeight + kHighestShore) return {};
        Seen all;
        for (int aside = -2; aside <= 2; ++aside) {
            const Seen seen = look(eye, altitude, kWays[(turn + aside + kTurns) % kTurns]);
            const float weight = static_cast<float>(3 - std::abs(aside)) / 9;
            all = {all.water + seen.water * weight, std::max(all.relief, seen.relief),
                   all.grandeur + seen.grandeur * weight, all.cramped + seen.cramped * weight};
        }
        // The afternoon sun is in the south-west. Looking that way shows only shade, and looking away shows none.
        const float sunward = (kWays[turn][1] - kWays[turn][0] * 2) / 2.24F;
        const float light = (sunward > 0 ? sunward * 1.6F : sunward * sunward * 0.3F) + shadeAt({0, 0}) +
                            shadeAt({eye[0] * 0.6F, eye[1] * 0.6F});
        return {2.4F * std::min(all.water / kMostWater, 1.0F) + all.grandeur + all.relief / 1200 - all.cramped - light +
                    (isWater(at(eye[0], eye[1])) ? 0 : 0.35F),
                all.water > kGoodWater && all.relief > kGoodRelief,
                {middle_.x + static_cast<int>(eye[0]), middle_.z + static_cast<int>(eye[1])},
                turn};
    }

private:
    static constexpr int kLevel = 7, kStep = 1 << kLevel, kHalf = 48;

    struct Seen {
        float water = 0;   ///< The vertical angle that water takes up.
        float relief = 0;  ///< The height of the skyline above the eye.
        float grandeur = 0, cramped = 0;
        float skyline = 0;
    };

    static bool isWater(const Column& column) { return column.water.isLake || column.ground.height <= 0; }

    [[nodiscard]] const Column& at(float x, float z) const {
        const auto index = [](float blocks) {
            return std::clamp(floorToInt(blocks / kStep + 0.5F) + kHalf, 0, 2 * kHalf - 1);
        };
        return columns_[index(z) * 2 * kHalf + index(x)];
    }

    /// 0 in the afternoon sun, and more in the shadow of a mountain.
    [[nodiscard]] float shadeAt(std::array<float, 2> place) const {
        constexpr int kSunTurn = 17;
        constexpr Ramp kHidden{0.3F, 0.5F};
        return 0.8F * kHidden(look(place, at(place[0], place[1]).waterOrGround(), kWays[kSunTurn]).skyline);
    }

    [[nodiscard]] Seen look(std::array<float, 2> eye, float altitude, std::array<float, 2> way) const {
        constexpr float kFoot = -0.5F, kBestAngle = 0.27F, kTooHigh = 0.36F;
        constexpr Ramp kFarEnough{700, 2800}, kSnowy{500, 1700};
        Seen seen;
        float skyline = kFoot;
        for (int step = 1; step < kHalf; ++step) {
            const auto distance = static_cast<float>(step * kStep);
            const Column& column = at(eye[0] + way[0] * distance, eye[1] + way[1] * distance);
            const float height = column.waterOrGround(), angle = (height - altitude) / distance;
            if (angle <= skyline) continue;
            seen.water += isWater(column) && step > 2 ? angle - skyline : 0;
            skyline = angle;
            seen.relief = height - altitude;
            seen.grandeur =
                2.2F * saturate(angle / kBestAngle) * kFarEnough(distance) * mix(0.5F, 1.3F, kSnowy(height));
        }
        seen.skyline = skyline;
        seen.cramped = std::max(skyline - kTooHigh, 0.0F) * 12;
        return seen;
    }

    ColumnPos middle_;
    std::vector<Column> columns_;
};

}  // namespace

std::optional<Pose> watersideView(const Landscape& land) {
    constexpr int kFirstReach = 48, kLastReach = 192;  // In nodes: 25 and 100 km.
    const RiverNetwork* rivers = land.rivers();
    if (rivers == nullptr) return std::nullopt;
    std::optional<Shot> best;
    for (int reach = kFirstReach; reach <= kLastReach && !(best && best->isGood); reach *= 2) {
        for (const CandidateView& site : sitesWithin(*rivers, reach)) {
            const SiteMap map(land, rivers->placeOf(site.key));
            for (int turn = 0; turn < kTurns; ++turn) {
                for (const float back : {300.0F, 550.0F, 850.0F, 1200.0F}) {
                    const Shot shot = map.shoot(turn, back);
                    if (!best || std::pair(shot.isGood, shot.score) > std::pair(best->isGood, best->score)) best = shot;
                }
            }
        }
    }
    if (!best) return std::nullopt;
    const int altitude = surfaceAt(land, best->place).standing() + static_cast<int>(kEyeHeight);
    return raisedToSee(land, {{best->place.x, altitude, best->place.z}, {}, best->turn * 360.0 / kTurns, -2});
}

}  // namespace yonder
