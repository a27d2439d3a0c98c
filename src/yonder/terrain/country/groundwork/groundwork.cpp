#include "yonder/terrain/country/groundwork/groundwork.hpp"

#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/country/groundwork/batches.hpp"
#include "yonder/terrain/country/groundwork/far_country.hpp"

namespace yonder::country {
namespace {

/// The effect of earthworks on each sample of a LandSamples. `each` is empty if no parish is near.
struct EarthworkEffects {
    std::vector<EarthworkEffect> each;
    std::vector<std::shared_ptr<const Earthworks>> held;

    EarthworkEffects() = default;
    EarthworkEffects(const Plans& plans, const LandSamples& samples) {
        eachBatch(samples.places, samples.size(), [&](const Batch& batch) {
            for (auto& works : plans.earthworksIn(batch.bounds)) {
                if (!works->touches(batch.bounds)) continue;
                each.resize(samples.size());
                batch.eachPlaceIn(works->bounds(),
                                  [&](std::size_t i, ColumnPos place) { works->addEffect(place, each[i]); });
                held.push_back(std::move(works));
            }
        });
    }
};

/// The field at each sample before `end` for which `isGreen` holds. The result is empty if no field is near. Where
/// fields overlap, the first one wins.
template <class IsGreen>
std::vector<FieldSpot> fieldsAt(const Plans& plans, const LandSamples& samples, std::size_t end,
                                const IsGreen& isGreen) {
    std::vector<FieldSpot> spots;
    eachBatch(samples.places, end, [&](const Batch& batch) {
        for (const auto& farmland : plans.parishes().farmlandIn(batch.bounds)) {
            if (farmland->digestIn(batch.bounds) == Digest()) continue;
            spots.resize(samples.size());
            batch.eachPlaceIn(farmland->bounds(), [&](std::size_t i, ColumnPos place) {
                if (spots[i].use == LandUse::Wild && isGreen(i)) spots[i] = farmland->at(place);
            });
        }
    });
    return spots;
}

bool isWetAt(const LandSamples& samples, std::size_t i) {
    return samples.height[i] <= 0 || samples.waterLevelAt(i) > 0;
}

float workedHeight(const LandSamples& samples, std::size_t i, const EarthworkEffect& effect) {
    return effect.isAny() && !isWetAt(samples, i) ? effect.heightOver(samples.height[i]) : samples.height[i];
}

/// Cuts or banks sample `i`, but never below the water beside it.
void moveGround(const LandSamples& samples, const Stencil& stencil, std::span<const EarthworkEffect> effects,
                std::size_t i, LandSurface& surface) {
    const auto heightAt = [&](std::size_t sample) { return workedHeight(samples, sample, effects[sample]); };
    surface.height = heightAt(i);
    surface.slopeX = (heightAt(i + stencil.east) - surface.height) / stencil.step;
    surface.slopeZ = (heightAt(i + stencil.south) - surface.height) / stencil.step;
    if (!samples.hasValleys()) return;
    for (const std::size_t next : {stencil.east, stencil.south, stencil.west, stencil.north})
        surface.height = std::max(surface.height, samples.waters.standing[i + next]);
}

void clearWoods(Column& column, LandUse use) {
    LandSurface& surface = column.ground;
    column.works.use = use;
    column.woods = 0;
    if (surface.top == Block::Podzol) surface.top = Block::Grass;
    if (surface.biome == Biome::Forest || surface.biome == Biome::Taiga) surface.biome = Biome::Meadow;
}

/// Makes a column part of a field. A field stops short of water, rock and roads, and an arable one has a hedge along
/// those roads.
void sow(const FieldSpot& spot, const EarthworkEffect& effect, int level, Column& column) {
    constexpr float kHeadland = 2.6F, kHedge = 1.7F, kGarden = 7, kSteepestCrop = 0.6F, kBank = 7, kStony = -0.25F;
    LandSurface& surface = column.ground;
    if (column.water.stands || column.water.cover > 0 || surface.height < 1) return;
    const bool isGarden = effect.padGap < kGarden || column.water.shore < kBank;
    clearWoods(column, isGarden ? LandUse::Common : spot.use);
    column.opening = 0;
    if (column.works.use == LandUse::Common) return;
    const auto voxel = static_cast<float>(1 << level);
    const float toHedge = effect.gap < kHeadland ? FieldSpot::kNoHedge
                          : spot.use == LandUse::Arable && effect.way != nullptr
                              ? std::min(spot.toHedge, effect.gap - kHeadland)
                              : spot.toHedge;
    if (toHedge >= std::max(kHedge, std::min(0.45F * voxel, 5.0F))) {
        if (effect.gap >= kHeadland && surface.slopeSquared() < kSteepestCrop * kSteepestCrop) surface.top = spot.crop;
        return;
    }
    column.works.use = LandUse::Hedge;
    const Block block = surface.temperature < kStony ? Block::Cobblestone : Block::Leaves;
    if (level <= 1 && column.maxDisplacement() == 0) {
        column.works.build(column.groundVoxel(level),
                           column.groundVoxel(level) + (block == Block::Leaves && level == 0 ? 2 : 1), block, block);
    } else if (block == Block::Leaves) {
        surface.top = block;
    }
}

/// Builds one column of a bridge or a jetty.
void buildBridge(const EarthworkEffect& effect, int level, Column& column) {
    constexpr float kPier = 1.4F, kPost = 0.6F, kKeystone = 1.6F, kHighestArch = 7;
    const WayPoint& point = effect.point;
    const bool isJetty = effect.way->kind == WayKind::Jetty, isEdge = effect.gap > 0 && level == 0;
    const int water = column.waterVoxel(level), bed = column.groundVoxel(level);
    const bool isWet = bed < water;
    const int roadway = std::max({voxelAbove(point.height, level), bed + 1, isWet ? water + (level == 0 ? 1 : 0) : 0});
    const float fromCrown = std::abs(2 * (point.arches - std::floor(point.arches)) - 1),
                toPier = (1 - fromCrown) * point.span / 2;
    const float arch =
        point.isBridge() ? std::min(point.span / 2, kHighestArch) * (1 - std::sqrt(1 - fromCrown * fromCrown)) : 0;
    int under = isJetty ? roadway - 1 : std::min(voxelAbove(point.height - kKeystone - arch, level), roadway - 1);
    if (isWet) under = std::max(under, std::min(water + 1, roadway - 1));
    if (point.isBridge() && (point.wades || !isWet) && (isJetty ? toPier < kPost && isEdge : toPier < kPier))
        under = bed;
    if (isJetty)
        return column.works.build(std::max(under, bed), roadway + (under == bed && isEdge ? 1 : 0), Block::Timber,
                                  Block::Planks);
    column.works.build(std::max(under, bed), roadway + (isEdge ? 1 : 0), Block::Masonry,
                       isEdge ? Block::Masonry : Block::Paving);
}

/// Keeps caves, cliffs and trees away from ways and pads. A deep cutting shows its rock.
void clearBeside(const EarthworkEffect& effect, float cut, Column& column) {
    constexpr Ramp kAway{1.5F, EarthworkEffect::kReach - 1};
    constexpr float kClearOfTrees = 5.5F, kToTheRock = 3.5F, kHeadroom = 8;
    const float gap = std::min(effect.gap, effect.padGap), kept = kAway(gap);
    for (float* carving : {&column.opening, &column.cliffs, &column.solid}) *carving *= kept;
    column.crag = std::max(column.crag - std::max(cut, 0.0F), 0.0F);
    if (cut > kToTheRock && gap > 1 && column.ground.slopeSquared() > 2)
        column.ground.top = column.ground.soil = Block::Air;
    if (gap >= kClearOfTrees) return;
    if (column.hasIsland())
        column.underside = std::max(column.underside, std::max(effect.point.height, column.ground.height) + kHeadroom);
    if (column.works.use == LandUse::Wild || column.works.use == LandUse::Common) clearWoods(column, LandUse::Verge);
    if (effect.padGap == 0) column.works.use = LandUse::Building;
    column.cleared = true;
}

void pave(const EarthworkEffect& effect, float wild, int level, Column& column) {
    const auto voxel = static_cast<float>(1 << level);
    const bool isSquare = effect.padGap == 0 && effect.pad->isPaved;
    if (effect.way == nullptr && !isSquare) return;
    // At coarse levels a road is widened, so that it does not break up.
    const float spread = effect.way != nullptr && effect.way->isRoad() && level > 0
                             ? std::max(0.5F * voxel - effect.way->halfWidth, 0.0F)
                             : 0;
    const bool isWet = column.water.stands || wild <= 0;
    if (effect.gap <= std::max(spread, 1.0F) &&
        (isWet || (effect.isSpanned(wild) && column.groundVoxel(level) < voxelAbove(effect.point.height, level)))) {
        column.works.use = LandUse::Road;
        return buildBridge(effect, level, column);
    }
    if (isWet) return;
    if (effect.gap <= spread || isSquare) {
        const bool isTown = isSquare || effect.way->kind == WayKind::Street || effect.way->kind == WayKind::Square ||
                            effect.point.isBridge();
        column.works = {LandUse::Road};
        column.ground.top = isTown ? Block::Paving : Block::Path;
        column.ground.soil = Block::Dirt;
    } else if (effect.isLevel() && effect.point.isBridge() && level == 0 && effect.way->kind != WayKind::Jetty) {
        column.works.build(column.groundVoxel(0) - 1, column.groundVoxel(0) + 1, Block::Masonry, Block::Masonry);
    }
}

/// Builds one column of a tunnel, which is a lined tube. It starts where the cutting that leads to it ends, so its
/// mouth stands a little out of the hillside.
void buildTunnel(const EarthworkEffect& effect, int level, Column& column) {
    constexpr float kWall = 1, kHeadroom = 5, kHaunch = -1, kSameRoad = 8, kLamp = 0.05F;
    constexpr int kLastLevel = 1;
    const float height = effect.inTunnel.height;
    if (effect.tunnelGap > kWall * static_cast<float>(1 << level) || level > kLastLevel) return;
    // At a mouth, the column belongs to the nearer stretch.
    if (effect.isLevel() && effect.point.height < height + kSameRoad) {
        if (effect.gap <= effect.tunnelGap) return;
        column.works = {column.works.use};
    }
    const int floor = voxelAbove(height, level), ground = column.groundVoxel(level);
    const int ceiling = voxelAbove(height + kHeadroom - (effect.tunnelGap > kHaunch ? 1.0F : 0.0F), level);
    const bool isWall = effect.tunnelGap > 0;
    const auto voxels = [](int count) { return static_cast<std::int16_t>(count); };
    const float lamps = effect.inTunnel.arches;
    column.tunnel = {voxels(std::min(floor, ground) - 1), voxels(floor), voxels(isWall ? floor : ceiling),
                     voxels(ceiling + 1), level == 0 && effect.isUnderItsCrown && lamps - std::floor(lamps) < kLamp};
    column.cleared = column.cleared || ground <= column.tunnel.top;
}

void workColumns(const Plans& plans, const EarthworkEffects& effects, std::span<const Block> afar,
                 const LandSamples& samples, Stencil stencil, std::span<Column> columns) {
    const std::vector<FieldSpot> fields = fieldsAt(plans, samples, stencil.end, [&](std::size_t i) {
        const auto along = static_cast<std::uint32_t>(i - stencil.first),
                   row = along / static_cast<std::uint32_t>(stencil.stride);
        return i >= stencil.first && i < stencil.end && along - row * stencil.stride < stencil.width &&
               isOneOf<Block::Grass, Block::Podzol>(columns[along - row * (stencil.stride - stencil.width)].ground.top);
    });

    if (fields.empty() && effects.each.empty() && afar.empty()) return;
    const EarthworkEffect none;
    stencil.eachColumn([&](std::size_t i, std::size_t k) {
        Column& column = columns[k];
        LandSurface& surface = column.ground;
        const EarthworkEffect& effect = effects.each.empty() ? none : effects.each[i];
        if (effect.isAny() && !isWetAt(samples, i)) moveGround(samples, stencil, effects.each, i, surface);
        const bool isDrawnWood = !samples.growth.empty() && samples.growth[i] > 0.5F;
        if (!fields.empty() && fields[i].use != LandUse::Wild && !isDrawnWood)
            sow(fields[i], effect, samples.level, column);
        if (effect.isAny()) {
            clearBeside(effect, samples.height[i] - surface.height, column);
            pave(effect, samples.height[i], samples.level, column);
        }
        buildTunnel(effect, samples.level, column);
        if (!afar.empty() && afar[i] != Block::Air && !isWetAt(samples, i)) {
            clearWoods(column, afar[i] == Block::Path ? LandUse::Road : LandUse::Building);
            surface.top = afar[i];
        }
    });
}

}  // namespace

void buildOnColumns(const Plans& plans, const LandSamples& samples, Stencil stencil, std::span<Column> columns) {
    workColumns(plans, EarthworkEffects(plans, samples), {}, samples, stencil, columns);
}

void paintColumns(const Plans& plans, std::span<const Block> paint, const LandSamples& samples, Stencil stencil,
                  std::span<Column> columns) {
    workColumns(plans, EarthworkEffects(), paint, samples, stencil, columns);
}

void workHeights(const Plans& plans, LandSamples& samples) {
    const EarthworkEffects effects(plans, samples);
    for (std::size_t i = 0; i < effects.each.size(); ++i) samples.height[i] = workedHeight(samples, i, effects.each[i]);
}

Digest digestOfWorks(const Plans& plans, const Area& area, int level) {
    Digest digest;
    const auto note = [&](Digest part) {
        if (part != Digest()) digest.add(part);
    };
    if (level > kLastPaintedLevel) return digest;
    for (const auto& farmland : plans.parishes().farmlandIn(area)) note(farmland->digestIn(area));
    if (level > kLastBuiltLevel) {
        note(digestFromAfar(plans, area, level));
    } else {
        for (const auto& works : plans.earthworksIn(area)) note(works->digestIn(area));
    }
    return digest;
}

}  // namespace yonder::country
