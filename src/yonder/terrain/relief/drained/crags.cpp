#include "yonder/terrain/relief/drained/crags.hpp"

#include <cmath>

#include "yonder/terrain/relief/climate.hpp"

namespace yonder {
namespace {

constexpr float kThinBeds = 0.19F, kSmallJoints = 0.2F;  // Of the great ones.
constexpr float kTallestBoulder = 5;
constexpr float kCliffsFadeBy = 3.5F;  // Times their height.
constexpr int kLastLevelWithCracks = 1, kLastLevelWithBoulders = 2, kLastLevelWithBlocks = 3;
constexpr Ramp kOffTheWater{1, 6};

/// How much of a thing `size` blocks tall a level can show.
float shownAt(int level, float size) {
    return smoothStep(1, 2.5F, size / static_cast<float>(1 << level));
}

/// Beds of rock, of which the hard ones stand out as a cliff under a ledge.
struct Beds {
    float thickness, shown;
    float softest;   ///< The least hardness, from 0 to 1.
    float gentlest;  ///< The greatest share of a bed's run that its cliff takes.
    std::uint32_t seed;

    /// How much must be added to ground that is so far up through them.
    [[nodiscard]] float rise(float height) const {
        const float beds = height / thickness;
        const int bed = floorToInt(beds);
        std::uint32_t dice = (static_cast<std::uint32_t>(bed) ^ seed) * 0x9E3779B1U;
        dice = (dice ^ dice >> 15) * 0x85EBCA77U;
        const auto roll = [dice](int shift) { return static_cast<float>(static_cast<int>(dice >> shift & 255)) / 255; };
        const float hardness = saturate(softest + roll(24));
        const float cliff = gentlest * mix(0.3F, 1, roll(16));
        const float through = beds - static_cast<float>(bed);
        return (std::min(through / cliff, 1.0F) - through) * thickness * hardness * shown * 0.92F;
    }
};

bool hasAny(const std::vector<float>& shares) {
    return std::any_of(shares.begin(), shares.end(), [](float share) { return share > 0; });
}

/// Rock breaks out of steep ground, and sooner where it is too cold for soil. Dry gullies fill with what falls from it.
/// Returns the share of the great forms, which need more room than the small ones of `outcrops`.
std::vector<float> findOutcrops(float lapse, LandSamples& shape) {
    static constexpr Ramp kSteep{0.72F, 1.0F}, kSheer{0.8F, 1.25F}, kCold{-0.2F, -0.55F}, kInAGully{0.18F, 0.42F};
    static constexpr Ramp kOffTheFloor{0, 5}, kOverTheFloor{3, 40}, kOutOfTheGorge{70, 30};
    constexpr float kOnRibs = 0.45F, kInTheCold = 0.45F, kGorgeBed = 7, kLeftInGullies = 0.15F;
    const Valleys& valleys = shape.valleys;
    std::vector<float> great(shape.size());
    shape.each([&, lapse](std::size_t i) {
        const float hollow = valleys.hollow[i], shore = valleys.shore[i], raised = valleys.ground[i] - valleys.base[i];
        const float face = valleys.above[i] * (1 - std::min(hollow, 0.0F) * kOnRibs);
        const float gorge = kOutOfTheGorge(shore), wall = gorge * raised / (std::max(shore, 0.0F) + kGorgeBed);
        const float bare = 1 + kInTheCold * kCold(temperatureAt(valleys.ground[i], shape.temperature[i], lapse));
        const float free = kOffTheWater(shore) * mix(1, kLeftInGullies, kInAGully(hollow) * (1 - gorge));
        shape.outcrops[i] = kSteep(std::max(face, wall) * bare) * kOffTheFloor(raised) * free;
        great[i] = kSheer(face * bare) * kOverTheFloor(raised) * free;
    });
    return great;
}

/// The noises that part the rock into buttresses, and those into blocks. Each is 0 to 1.
struct Joints {
    std::vector<float> great, small;
};

Joints jointsOf(const LandSamples& shape) {
    Joints joints{shape.sample(shape.layers.joints), shape.level <= kLastLevelWithBlocks
                                                         ? shape.sample(shape.layers.fineJoints)
                                                         : std::vector<float>(shape.size())};
    shape.each([great = joints.great.data(), small = joints.small.data()](std::size_t i) {
        great[i] = saturate(0.5F + 0.7F * great[i]);
        small[i] = saturate(0.5F + 0.6F * small[i]);
    });
    return joints;
}

void breakFaces(const WorldSettings& world, const std::vector<float>& shares, const Joints& joints,
                LandSamples& shape) {
    static constexpr Ramp kInACrack{-0.8F, -0.92F};
    constexpr float kDip = 170, kCrackDepth = 5;
    const auto seed = static_cast<std::uint32_t>(seedFor(world, "beds"));
    const float thickness = world.crags.ledges;
    const Beds thick{thickness, shownAt(shape.level, thickness), 0.1F, 0.45F, seed};
    const Beds thin{thickness * kThinBeds, shownAt(shape.level, thickness * kThinBeds), 0.7F, 0.1F, ~seed};
    const std::vector<float> dips = shape.sample(shape.layers.dips);
    const std::vector<float> cracks =
        shape.level <= kLastLevelWithCracks ? shape.sample(shape.layers.cracks) : std::vector<float>(shape.size());
    // Plain pointers, or GCC would not vectorise it.
    shape.each([=, amplitude = world.crags.amplitude, height = shape.height.data(), outcrops = shape.outcrops.data(),
                share = shares.data(), great = joints.great.data(), small = joints.small.data(), dip = dips.data(),
                crack = cracks.data()](std::size_t i) {
        // Beds cut across the joints, so that a ledge runs on from one buttress to the next.
        const float tilt = dip[i] * kDip, blocks = amplitude * kSmallJoints * small[i];
        const float jointed = height[i] + amplitude * great[i] * share[i] + blocks * outcrops[i];
        const float ledged = jointed + thick.rise(jointed + tilt) * share[i];
        const float bedded = ledged + (thin.rise(ledged + tilt) - kCrackDepth * kInACrack(crack[i])) * outcrops[i];
        height[i] = std::max(height[i], bedded);
    });
}

/// The coast stays where it is, and the land behind it is lifted.
void raiseSeaCliffs(float amplitude, const std::vector<float>& exposure, const Joints& joints, LandSamples& shape) {
    static constexpr Ramp kUpTheFace{0, 11};
    constexpr float kBays = 7, kRaggedness = 5;
    shape.each([=, height = shape.height.data(), outcrops = shape.outcrops.data(), ground = shape.valleys.ground.data(),
                base = shape.valleys.base.data(), exposed = exposure.data(), great = joints.great.data(),
                small = joints.small.data()](std::size_t i) {
        const float over = ground[i] - base[i], tall = amplitude * exposed[i] * mix(0.6F, 1, great[i]);
        const float face = kUpTheFace(over + kRaggedness * small[i] - kBays * (1 - great[i])) * saturate(over);
        const float cliff = face * tall * saturate(1 - over / (amplitude * kCliffsFadeBy + 1));
        height[i] += cliff;
        outcrops[i] = std::max(outcrops[i], saturate(cliff * 0.2F) * (1 - face * face));
    });
}

/// What the sea has left of the cliffs stands in the shallows off them.
void raiseSeaStacks(float amplitude, const std::vector<float>& exposure, const Joints& joints, LandSamples& shape) {
    static constexpr Ramp kOffshore{0, -1.5F}, kWall{0, 0.45F};
    constexpr float kShare = 0.13F, kTop = 0.35F;
    constexpr float kThinnest = 0.1F, kWidest = 0.32F, kRoughness = 0.2F;  // In cells.
    const Cells& cells = shape.layers.seaStacks;
    const std::vector<float> distances = shape.sample(cells.distance), dice = shape.sample(cells.dice);
    for (std::size_t i = 0; i < shape.size(); ++i) {
        const float ground = shape.valleys.ground[i], size = 1 - (dice[i] + 1) * 0.5F / kShare;
        if (ground >= 0 || size <= 0) continue;
        const float distance = (distances[i] + 1) * 0.5F + kRoughness * (joints.small[i] - 0.5F);
        const float inward = saturate(1 - distance / mix(kThinnest, kWidest, size));
        const float share = mix(kWall(inward), inward, kTop) * kOffshore(ground) * exposure[i];
        shape.height[i] += share * (amplitude * mix(0.1F, 1, size * size) - ground);
        shape.outcrops[i] = std::max(shape.outcrops[i], saturate(4 * share));
    }
}

/// 1 where steep land runs down into the sea, and in the shallows off mountains.
std::vector<float> exposureToTheSea(const WorldSettings::Crags& crags, const LandSamples& shape) {
    static constexpr Ramp kRugged{0.1F, 0.55F}, kOverTheSea{14, 3}, kOffTheMouth{2, 40}, kMountains{0.3F, 0.6F};
    static constexpr Ramp kShallow{-1, -0.6F}, kNoLake{3, 1};
    constexpr float kShallows = 7, kUnderSteepLand = 30;
    const Valleys& valleys = shape.valleys;
    std::vector<float> exposure(shape.size());
    shape.each([shown = shownAt(shape.level, crags.seaCliffs), reach = kCliffsFadeBy * crags.seaCliffs,
                exposed = exposure.data(), grounds = valleys.ground.data(), above = valleys.above.data(),
                base = valleys.base.data(), uplift = valleys.uplift.data(),
                shore = valleys.shore.data()](std::size_t i) {
        const float ground = grounds[i], rugged = kRugged(above[i]);
        const float ashore = rugged * kOverTheSea(base[i]) * saturate(reach - ground);
        const float offshore =
            kMountains(uplift[i]) * kNoLake(base[i]) * kShallow(ground / (kShallows + kUnderSteepLand * rugged));
        exposed[i] = mix(ashore, offshore, ground < 0 ? 1.0F : 0.0F) * kOffTheMouth(shore[i]) * shown;
    });
    return exposure;
}

/// A few cells of a cellular noise hold one, more where steep ground stands over them.
void strewBoulders(float share, LandSamples& shape) {
    static constexpr Ramp kUnderCrags{0.2F, 0.7F}, kDry{0.5F, 2};
    constexpr float kOnFaces = 0.7F;
    constexpr float kSmallest = 0.13F, kLargest = 0.36F;  // In cells.
    const std::vector<float> distances = shape.sample(shape.layers.boulders.distance),
                             dice = shape.sample(shape.layers.boulders.dice);
    const Valleys& valleys = shape.valleys;
    for (std::size_t i = 0; i < shape.size(); ++i) {
        const float distance = (distances[i] + 1) * 0.5F;
        if (distance >= kLargest) continue;
        const float chance = share * kUnderCrags(valleys.above[i]) * (1 - kOnFaces * shape.outcrops[i]) *
                             kDry(shape.height[i] - valleys.lakeNearby[i]) * kOffTheWater(valleys.shore[i]);
        const float roll = (dice[i] + 1) * 0.5F;
        if (roll >= chance) continue;
        const float size = 1 - roll / chance, radius = mix(kSmallest, kLargest, size * size);
        const float dome = std::sqrt(saturate(1 - distance * distance / (radius * radius)));
        shape.height[i] += dome * kTallestBoulder * radius / kLargest;
        if (dome > 0) shape.outcrops[i] = LandSamples::kBoulder;
    }
}

}  // namespace

void raiseCrags(const WorldSettings& world, LandSamples& shape) {
    const WorldSettings::Crags& crags = world.crags;
    shape.outcrops.resize(shape.size());
    if (!crags.enabled) return;
    const std::vector<float> great = findOutcrops(world.temperature.lapse, shape);
    const std::vector<float> exposure = exposureToTheSea(crags, shape);
    shape.crag = shape.height;
    if (const bool hasCoast = hasAny(exposure); hasCoast || hasAny(shape.outcrops)) {
        const Joints joints = jointsOf(shape);
        if (hasCoast) raiseSeaCliffs(crags.seaCliffs, exposure, joints, shape);
        if (hasCoast) raiseSeaStacks(crags.seaCliffs, exposure, joints, shape);
        breakFaces(world, great, joints, shape);
    }
    // In whole blocks it packs well.
    shape.each([&](std::size_t i) { shape.crag[i] = static_cast<float>(floorToInt(shape.height[i] - shape.crag[i])); });
    if (shape.level <= kLastLevelWithBoulders) strewBoulders(crags.boulders, shape);
}

float highestCrag(const WorldSettings::Crags& crags) {
    if (!crags.enabled) return 0;
    return crags.amplitude * (1 + kSmallJoints) + crags.ledges * (1 + kThinBeds) + crags.seaCliffs + kTallestBoulder;
}

}  // namespace yonder
