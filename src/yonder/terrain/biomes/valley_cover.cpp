#include "yonder/terrain/biomes/valley_cover.hpp"

#include <cmath>

#include "yonder/terrain/biomes/biomes.hpp"

namespace yonder {
namespace {

/// One place on the side of a valley.
struct Hillside {
    float slope;  ///< The slope without bumps, or the cover would change from each block to the next.
    float hollow, above, temperature, detail;

    /// Snow slides off ribs and gathers in gullies, where it lasts far below the snow line.
    [[nodiscard]] bool holdsSnow() const {
        constexpr float kGullyShade = 0.3F, kSteepest = 1.15F, kGullyGrip = 1.3F, kColdGrip = 1.7F;
        const float cold = kSnowLine - temperature;
        return both(cold + hollow * kGullyShade + detail * 0.05F > 0,
                    slope < kSteepest + hollow * kGullyGrip + saturate(cold) * kColdGrip);
    }

    [[nodiscard]] bool isScree() const {
        constexpr float kCliff = 1.35F, kFlattest = 0.35F, kSteepest = 1.05F;
        return both(above + hollow * 0.2F + detail * 0.12F > kCliff, both(slope > kFlattest, slope < kSteepest));
    }

    /// Under crags, scree runs down each gully, and fans out as the slope eases.
    [[nodiscard]] bool isChute() const {
        constexpr float kCrags = 0.95F, kNarrowest = 0.36F, kFanning = 0.5F, kFlattest = 0.45F, kSteepest = 1.9F;
        const float fan = saturate(above - slope) * kFanning;
        return both(both(above + detail * 0.3F > kCrags, hollow + fan + detail * 0.1F > kNarrowest),
                    both(slope > kFlattest, slope < kSteepest));
    }

    [[nodiscard]] bool isTooColdForGrass() const { return temperature + detail * 0.15F < -0.72F; }

    /// Soil gathers in gullies too.
    [[nodiscard]] float slopeForSoil() const { return slope * (0.82F - 0.25F * hollow); }
};

/// The cover of a river or lake bed: gravel under fast water and cold lakes, and sand under slow water and warm lakes.
Cover bedCover(const Hillside& side, float gradient) {
    constexpr float kStonyGradient = 0.004F, kStonyCold = -0.1F;
    const bool isLake = gradient < 0;
    const float stoniness =
        isLake ? kStonyCold - side.temperature - side.detail : gradient - kStonyGradient * (1 + 3 * side.detail);
    return coverOf(isLake ? Biome::Lake : Biome::River, stoniness > 0 ? Block::Gravel : Block::Sand, Block::Gravel);
}

}  // namespace

void coverValleys(const WorldSettings& world, const LandSamples& samples, Stencil stencil, LandSurfaces& surfaces) {
    constexpr float kColdestWithoutSnow = -0.6F;  // Above the trees, only `holdsSnow` decides where snow lies.
    constexpr float kBeachWidth = 5;
    constexpr float kLedgeSlip = 0.9F, kLedgeExposure = 0.6F, kWall = 2.6F;
    const Valleys& valleys = samples.valleys;
    // Coarse levels have no shingle, since one voxel would make a strip of it far too wide.
    const float shingle = samples.level <= 2 ? 0 : -1e6F;
    wideLoop(stencil.first, stencil.end, [&, stencil, shingle, hasCrags = world.crags.enabled](std::size_t i) {
        const float slopeX = (valleys.ground[i + stencil.east] - valleys.ground[i + stencil.west]) / (2 * stencil.step);
        const float slopeZ =
            (valleys.ground[i + stencil.south] - valleys.ground[i + stencil.north]) / (2 * stencil.step);
        const float stepped = surfaces.slopeX[i] * surfaces.slopeX[i] + surfaces.slopeZ[i] * surfaces.slopeZ[i];
        // Among crags, the slope of each ledge decides whether it holds snow or soil.
        const float smooth = std::sqrt(slopeX * slopeX + slopeZ * slopeZ), outcrop = samples.outcrops[i];
        const float broken = std::sqrt(stepped) * kLedgeSlip + smooth * kLedgeExposure;
        const Hillside side{outcrop > 0 ? mix(smooth, broken, saturate(outcrop * 4)) : smooth, valleys.hollow[i],
                            valleys.above[i], surfaces.temperature[i], samples.detail[i]};
        const float height = surfaces.height[i], mesa = samples.mesa[i], shore = valleys.shore[i];
        const bool inland = both(valleys.ground[i] > 0, shore < 0);
        Cover cover = coverFor({height, mesa > 0 ? stepped : side.slopeForSoil() * side.slopeForSoil(),
                                std::max(side.temperature, kColdestWithoutSnow), samples.moisture[i], side.detail, mesa,
                                samples.swamp[i], inland});

        const bool dry = height > 0;
        const auto rule = [&](bool holds, Cover then) { cover = both(dry, holds) ? then : cover; };
        const auto gravel = [&] { return withBlocks(cover, Block::Gravel, Block::Gravel); };
        const auto bare = [&] { return withBlocks(cover, Block::Air, Block::Air); };
        rule(side.isTooColdForGrass(), coverOf(Biome::Snow, Block::Air, Block::Air));
        rule(shore < valleys.halfWidth[i] * side.detail + shingle, gravel());
        rule(both(valleys.lake[i] > 0, samples.waters.shore[i] < kBeachWidth * (1 + 3 * side.detail) + shingle),
             gravel());
        rule(both(side.isScree(), mesa == 0), gravel());
        rule(both(both(hasCrags, side.isChute()), mesa == 0), gravel());
        rule(outcrop == LandSamples::kBoulder, bare());
        rule(both(hasCrags, stepped > kWall * kWall), bare());
        rule(side.holdsSnow(), coverOf(Biome::Snow, Block::Snow, Block::Snow));
        const Cover bed = bedCover(side, samples.waters.gradient[i]);
        surfaces.cover[i] = samples.waters.standing[i] > 0 ? bed : cover;
    });
}

}  // namespace yonder
