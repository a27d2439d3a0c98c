#include "yonder/terrain/relief/drained/crags.hpp"

#include <cmath>

#include "yonder/terrain/relief/climate.hpp"

namespace yonder {
namespace {

// Sizes, as shares of the thick beds and the large joints.
constexpr float kThinBeds = 0.19F, kSmallJoints = 0.2F;
constexpr float kTallestBoulder = 5;
constexpr float kCliffsFadeBy = 3.5F;  // Sea cliffs fade out on ground that is this many times their height.
constexpr int kLastLevelWithCracks = 1, kLastLevelWithBoulders = 2, kLastLevelWithBlocks = 3;
constexpr Ramp kOffTheWater{1, 6};

/// How much of a thing `size` blocks tall a level of detail can show, from 0 to 1.
float shownAt(int level, float size) {
    return smoothStep(1, 2.5F, size / static_cast<float>(1 << level));
}

/// Beds of rock, of which the hard ones stand out as a cliff under a ledge.
struct Beds {
    float thickness, shown;
    float softest;   ///< The least hardness, from 0 to 1.
    float gentlest;  ///< The greatest share of a bed's horizontal run that its cliff takes.
    std::uint32_t seed;

    /// The height to add to ground at `height`, to step it into these beds.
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

/// Sets `outcrops`. Rock breaks out of steep ground, and sooner where it is too cold for soil, while dry gullies fill
/// with fallen rock. Returns the strength of the large buttresses and ledges at each sample, since those need more room
/// than the small ones that `outcrops` controls.
std::vector<float> findOutcrops(float lapse, LandSamples& samples) {
    static constexpr Ramp kSteep{0.72F, 1.0F}, kSheer{0.8F, 1.25F}, kCold{-0.2F, -0.55F}, kInAGully{0.18F, 0.42F};
    static constexpr Ramp kOffTheFloor{0, 5}, kOverTheFloor{3, 40}, kOutOfTheGorge{70, 30};
    constexpr float kOnRibs = 0.45F, kInTheCold = 0.45F, kGorgeBed = 7, kLeftInGullies = 0.15F;
    const Valleys& valleys = samples.valleys;
    std::vector<float> large(samples.size());
    samples.each([&, lapse](std::size_t i) {
        const float hollow = valleys.hollow[i], shore = valleys.shore[i], raised = valleys.ground[i] - valleys.base[i];
        const float face = valleys.above[i] * (1 - std::min(hollow, 0.0F) * kOnRibs);
        const float gorge = kOutOfTheGorge(shore), wall = gorge * raised / (std::max(shore, 0.0F) + kGorgeBed);
        const float bare = 1 + kInTheCold * kCold(temperatureAt(valleys.ground[i], samples.temperature[i], lapse));
        const float free = kOffTheWater(shore) * mix(1, kLeftInGullies, kInAGully(hollow) * (1 - gorge));
        samples.outcrops[i] = kSteep(std::max(face, wall) * bare) * kOffTheFloor(raised) * free;
        large[i] = kSheer(face * bare) * kOverTheFloor(raised) * free;
    });
    return large;
}

/// The noises that split the rock into buttresses, and the buttresses into blocks. Each is 0 to 1.
struct Joints {
    std::vector<float> large, small;
};

Joints jointsOf(const LandSamples& samples) {
    Joints joints{samples.sample(samples.layers.joints), samples.level <= kLastLevelWithBlocks
                                                             ? samples.sample(samples.layers.fineJoints)
                                                             : std::vector<float>(samples.size())};
    samples.each([large = joints.large.data(), small = joints.small.data()](std::size_t i) {
        large[i] = saturate(0.5F + 0.7F * large[i]);
        small[i] = saturate(0.5F + 0.6F * small[i]);
    });
    return joints;
}

void breakFaces(const WorldSettings& world, const std::vector<float>& shares, const Joints& joints,
                LandSamples& samples) {
    static constexpr Ramp kInACrack{-0.8F, -0.92F};
    constexpr float kDip = 170, kCrackDepth = 5;
    const auto seed = static_cast<std::uint32_t>(seedFor(world, "beds"));
    const float thickness = world.crags.ledges;
    const Beds thick{thickness, shownAt(samples.level, thickness), 0.1F, 0.45F, seed};
    const Beds thin{thickness * kThinBeds, shownAt(samples.level, thickness * kThinBeds), 0.7F, 0.1F, ~seed};
    const std::vector<float> dips = samples.sample(samples.layers.dips);
    const std::vector<float> cracks = samples.level <= kLastLevelWithCracks ? samples.sample(samples.layers.cracks)
                                                                            : std::vector<float>(samples.size());
    // The loop uses plain pointers, or GCC would not vectorise it.
    samples.each([=, amplitude = world.crags.amplitude, height = samples.height.data(),
                  outcrops = samples.outcrops.data(), share = shares.data(), large = joints.large.data(),
                  small = joints.small.data(), dip = dips.data(), crack = cracks.data()](std::size_t i) {
        // Beds cut across the joints, so that a ledge runs on from one buttress to the next.
        const float tilt = dip[i] * kDip, blocks = amplitude * kSmallJoints * small[i];
        const float jointed = height[i] + amplitude * large[i] * share[i] + blocks * outcrops[i];
        const float ledged = jointed + thick.rise(jointed + tilt) * share[i];
        const float bedded = ledged + (thin.rise(ledged + tilt) - kCrackDepth * kInACrack(crack[i])) * outcrops[i];
        height[i] = std::max(height[i], bedded);
    });
}

/// Makes sea cliffs by lifting the land behind the coast. The coast itself stays where it is.
void raiseSeaCliffs(float amplitude, const std::vector<float>& exposure, const Joints& joints, LandSamples& samples) {
    static constexpr Ramp kUpTheFace{0, 11};
    constexpr float kBays = 7, kRaggedness = 5;
    samples.each([=, height = samples.height.data(), outcrops = samples.outcrops.data(),
                  ground = samples.valleys.ground.data(), base = samples.valleys.base.data(), exposed = exposure.data(),
                  large = joints.large.data(), small = joints.small.data()](std::size_t i) {
        const float over = ground[i] - base[i], tall = amplitude * exposed[i] * mix(0.6F, 1, large[i]);
        const float face = kUpTheFace(over + kRaggedness * small[i] - kBays * (1 - large[i])) * saturate(over);
        const float cliff = face * tall * saturate(1 - over / (amplitude * kCliffsFadeBy + 1));
        height[i] += cliff;
        outcrops[i] = std::max(outcrops[i], saturate(cliff * 0.2F) * (1 - face * face));
    });
}

/// Raises sea stacks, the remains of eroded cliffs, in the shallows off the coast.
void raiseSeaStacks(float amplitude, const std::vector<float>& exposure, const Joints& joints, LandSamples& samples) {
    static constexpr Ramp kOffshore{0, -1.5F}, kWall{0, 0.45F};
    constexpr float kShare = 0.13F, kTop = 0.35F;
    constexpr float kThinnest = 0.1F, kWidest = 0.32F, kRoughness = 0.2F;  // In cells of the noise.
    const Cells& cells = samples.layers.seaStacks;
    const std::vector<float> distances = samples.sample(cells.distance), dice = samples.sample(cells.dice);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const float ground = samples.valleys.ground[i], size = 1 - (dice[i] + 1) * 0.5F / kShare;
        if (ground >= 0 || size <= 0) continue;
        const float distance = (distances[i] + 1) * 0.5F + kRoughness * (joints.small[i] - 0.5F);
        const float inward = saturate(1 - distance / mix(kThinnest, kWidest, size));
        const float share = mix(kWall(inward), inward, kTop) * kOffshore(ground) * exposure[i];
        samples.height[i] += share * (amplitude * mix(0.1F, 1, size * size) - ground);
        samples.outcrops[i] = std::max(samples.outcrops[i], saturate(4 * share));
    }
}

/// How exposed each sample is to the sea: 1 where steep land runs down into it, and in the shallows off mountains.
std::vector<float> exposureToTheSea(const WorldSettings::Crags& crags, const LandSamples& samples) {
    static constexpr Ramp kRugged{0.1F, 0.55F}, kOverTheSea{14, 3}, kOffTheMouth{2, 40}, kMountains{0.3F, 0.6F};
    static constexpr Ramp kShallow{-1, -0.6F}, kNoLake{3, 1};
    constexpr float kShallows = 7, kUnderSteepLand = 30;
    const Valleys& valleys = samples.valleys;
    std::vector<float> exposure(samples.size());
    samples.each([shown = shownAt(samples.level, crags.seaCliffs), reach = kCliffsFadeBy * crags.seaCliffs,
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

/// Puts a boulder in a few cells of a cellular noise, and in more of them where steep ground stands above.
void strewBoulders(float share, LandSamples& samples) {
    static constexpr Ramp kUnderCrags{0.2F, 0.7F}, kDry{0.5F, 2};
    constexpr float kOnFaces = 0.7F;
    constexpr float kSmallest = 0.13F, kLargest = 0.36F;  // In cells of the noise.
    const std::vector<float> distances = samples.sample(samples.layers.boulders.distance),
                             dice = samples.sample(samples.layers.boulders.dice);
    const Valleys& valleys = samples.valleys;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const float distance = (distances[i] + 1) * 0.5F;
        if (distance >= kLargest) continue;
        const float chance = share * kUnderCrags(valleys.above[i]) * (1 - kOnFaces * samples.outcrops[i]) *
                             kDry(samples.height[i] - valleys.lakeNearby[i]) * kOffTheWater(valleys.shore[i]);
        const float roll = (dice[i] + 1) * 0.5F;
        if (roll >= chance) continue;
        const float size = 1 - roll / chance, radius = mix(kSmallest, kLargest, size * size);
        const float dome = std::sqrt(saturate(1 - distance * distance / (radius * radius)));
        samples.height[i] += dome * kTallestBoulder * radius / kLargest;
        if (dome > 0) samples.outcrops[i] = LandSamples::kBoulder;
    }
}

}  // namespace

void raiseCrags(const WorldSettings& world, LandSamples& samples) {
    const WorldSettings::Crags& crags = world.crags;
    samples.outcrops.resize(samples.size());
    if (!crags.enabled) return;
    const std::vector<float> large = findOutcrops(world.temperature.lapse, samples);
    const std::vector<float> exposure = exposureToTheSea(crags, samples);
    samples.crag = samples.height;
    if (const bool hasCoast = hasAny(exposure); hasCoast || hasAny(samples.outcrops)) {
        const Joints joints = jointsOf(samples);
        if (hasCoast) raiseSeaCliffs(crags.seaCliffs, exposure, joints, samples);
        if (hasCoast) raiseSeaStacks(crags.seaCliffs, exposure, joints, samples);
        breakFaces(world, large, joints, samples);
    }
    // `crag` is rounded down to whole blocks, so that it packs well in a SampleCache.
    samples.each(
        [&](std::size_t i) { samples.crag[i] = static_cast<float>(floorToInt(samples.height[i] - samples.crag[i])); });
    if (samples.level <= kLastLevelWithBoulders) strewBoulders(crags.boulders, samples);
}

float highestCrag(const WorldSettings::Crags& crags) {
    if (!crags.enabled) return 0;
    return crags.amplitude * (1 + kSmallJoints) + crags.ledges * (1 + kThinBeds) + crags.seaCliffs + kTallestBoulder;
}

}  // namespace yonder
