#include "yonder/terrain/country/groundwork/groundwork.hpp"

#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/country/groundwork/batches.hpp"
#include "yonder/terrain/country/groundwork/far_country.hpp"

namespace yonder::country {
namespace {

/// For each sample of a LandSamples. There are none if no parish is near.
struct EarthworkEffects {
    std::vector<EarthworkEffect> each;
    std::vector<std::shared_ptr<const Earthworks>> held;

    EarthworkEffects() = default;
    EarthworkEffects(const Plans& plans, const LandSamples& shape) {
        eachBatch(shape.places, shape.size(), [&](const Batch& batch) {
            for (auto& works : plans.earthworksIn(batch.bounds)) {
                if (!works->touches(batch.bounds)) continue;
                each.resize(shape.size());
                batch.eachPlaceIn(works->bounds(),
                                  [&](std::size_t i, ColumnPos place) { works->touch(place, each[i]); });
                held.push_back(std::move(works));
            }
        });
    }
};

/// Likewise, for the samples before `end` that are green. Where fields overlap, the first has the place.
template <class IsGreen>
std::vector<FieldSpot> fieldsAt(const Plans& plans, const LandSamples& shape, std::size_t end, const IsGreen& isGreen) {
    std::vector<FieldSpot> spots;
    eachBatch(shape.places, end, [&](const Batch& batch) {
        for (const auto& farmland : plans.parishes().farmlandIn(batch.bounds)) {
            if (farmland->digestIn(batch.bounds) == Digest()) continue;
            spots.resize(shape.size());
            batch.eachPlaceIn(farmland->bounds(), [&](std::size_t i, ColumnPos place) {
                if (spots[i].use == LandUse::Wild && isGreen(i)) spots[i] = farmland->at(place);
            });
        }
    });
    return spots;
}

bool isWetAt(const LandSamples& shape, std::size_t i) {
    return shape.height[i] <= 0 || shape.waterLevelAt(i) > 0;
}

float workedHeight(const LandSamples& shape, std::size_t i, const EarthworkEffect& touch) {
    return touch.isAny() && !isWetAt(shape, i) ? touch.heightOver(shape.height[i]) : shape.height[i];
}

/// Cuts or banks sample `i`, but never below the water beside it.
void moveGround(const LandSamples& shape, const Stencil& stencil, std::span<const EarthworkEffect> touches,
                std::size_t i, LandSurface& deck) {
    const auto heightAt = [&](std::size_t sample) { return workedHeight(shape, sample, touches[sample]); };
    deck.height = heightAt(i);
    deck.slopeX = (heightAt(i + stencil.east) - deck.height) / stencil.step;
    deck.slopeZ = (heightAt(i + stencil.south) - deck.height) / stencil.step;
    if (!shape.hasValleys()) return;
    for (const std::size_t next : {stencil.east, stencil.south, stencil.west, stencil.north})
        deck.height = std::max(deck.height, shape.waters.standing[i + next]);
}

void clearWoods(Column& column, LandUse use) {
    LandSurface& deck = column.ground;
    column.works.use = use;
    column.woods = 0;
    if (deck.top == Block::Podzol) deck.top = Block::Grass;
    if (deck.biome == Biome::Forest || deck.biome == Biome::Taiga) deck.biome = Biome::Meadow;
}

/// A field stops short of water, rock and roads. It has a hedge along those roads.
void sow(const FieldSpot& spot, const EarthworkEffect& touch, int level, Column& column) {
    constexpr float kHeadland = 2.6F, kHedge = 1.7F, kGarden = 7, kSteepestCrop = 0.6F, kBank = 7, kStony = -0.25F;
    LandSurface& deck = column.ground;
    if (column.water.stands || column.water.cover > 0 || deck.height < 1) return;
    const bool isGarden = touch.padGap < kGarden || column.water.shore < kBank;
    clearWoods(column, isGarden ? LandUse::Common : spot.use);
    column.opening = 0;
    if (column.works.use == LandUse::Common) return;
    const auto voxel = static_cast<float>(1 << level);
    const float toHedge = touch.gap < kHeadland ? FieldSpot::kNoHedge
                          : spot.use == LandUse::Arable && touch.way != nullptr
                              ? std::min(spot.toHedge, touch.gap - kHeadland)
                              : spot.toHedge;
    if (toHedge >= std::max(kHedge, std::min(0.45F * voxel, 5.0F))) {
        if (touch.gap >= kHeadland && deck.slopeSquared() < kSteepestCrop * kSteepestCrop) deck.top = spot.crop;
        return;
    }
    column.works.use = LandUse::Hedge;
    const Block block = deck.temperature < kStony ? Block::Cobblestone : Block::Leaves;
    if (level <= 1 && column.leeway() == 0) {
        column.works.build(column.groundVoxel(level),
                           column.groundVoxel(level) + (block == Block::Leaves && level == 0 ? 2 : 1), block, block);
    } else if (block == Block::Leaves) {
        deck.top = block;
    }
}

/// One column of a bridge or a jetty.
void span(const EarthworkEffect& touch, int level, Column& column) {
    constexpr float kPier = 1.4F, kPost = 0.6F, kKeystone = 1.6F, kHighestArch = 7;
    const WayPoint& point = touch.point;
    const bool isJetty = touch.way->kind == WayKind::Jetty, isEdge = touch.gap > 0 && level == 0;
    const int water = column.waterVoxel(level), bed = column.groundVoxel(level);
    const bool isWet = bed < water;
    const int deck = std::max({voxelAbove(point.height, level), bed + 1, isWet ? water + (level == 0 ? 1 : 0) : 0});
    const float fromCrown = std::abs(2 * (point.arches - std::floor(point.arches)) - 1),
                toPier = (1 - fromCrown) * point.span / 2;
    const float arch =
        point.isBridge() ? std::min(point.span / 2, kHighestArch) * (1 - std::sqrt(1 - fromCrown * fromCrown)) : 0;
    int under = isJetty ? deck - 1 : std::min(voxelAbove(point.height - kKeystone - arch, level), deck - 1);
    if (isWet) under = std::max(under, std::min(water + 1, deck - 1));
    if (point.isBridge() && (point.wades || !isWet) && (isJetty ? toPier < kPost && isEdge : toPier < kPier))
        under = bed;
    if (isJetty)
        return column.works.build(std::max(under, bed), deck + (under == bed && isEdge ? 1 : 0), Block::Timber,
                                  Block::Planks);
    column.works.build(std::max(under, bed), deck + (isEdge ? 1 : 0), Block::Masonry,
                       isEdge ? Block::Masonry : Block::Paving);
}

/// Nothing may be cut out of a way or grow over it. A deep cutting shows its rock.
void clearBeside(const EarthworkEffect& touch, float cut, Column& column) {
    constexpr Ramp kAway{1.5F, EarthworkEffect::kReach - 1};
    constexpr float kClearOfTrees = 5.5F, kToTheRock = 3.5F, kHeadroom = 8;
    const float gap = std::min(touch.gap, touch.padGap), kept = kAway(gap);
    for (float* carving : {&column.opening, &column.cliffs, &column.solid}) *carving *= kept;
    column.crag = std::max(column.crag - std::max(cut, 0.0F), 0.0F);
    if (cut > kToTheRock && gap > 1 && column.ground.slopeSquared() > 2)
        column.ground.top = column.ground.soil = Block::Air;
    if (gap >= kClearOfTrees) return;
    if (column.hasIsland())
        column.underside = std::max(column.underside, std::max(touch.point.height, column.ground.height) + kHeadroom);
    if (column.works.use == LandUse::Wild || column.works.use == LandUse::Common) clearWoods(column, LandUse::Verge);
    if (touch.padGap == 0) column.works.use = LandUse::Building;
    column.cleared = true;
}

void pave(const EarthworkEffect& touch, float wild, int level, Column& column) {
    const auto voxel = static_cast<float>(1 << level);
    const bool isSquare = touch.padGap == 0 && touch.pad->isPaved;
    if (touch.way == nullptr && !isSquare) return;
    // A road is drawn wider than it is rather than broken.
    const float spread = touch.way != nullptr && touch.way->isRoad() && level > 0
                             ? std::max(0.5F * voxel - touch.way->halfWidth, 0.0F)
                             : 0;
    const bool isWet = column.water.stands || wild <= 0;
    if (touch.gap <= std::max(spread, 1.0F) &&
        (isWet || (touch.isSpanned(wild) && column.groundVoxel(level) < voxelAbove(touch.point.height, level)))) {
        column.works.use = LandUse::Road;
        return span(touch, level, column);
    }
    if (isWet) return;
    if (touch.gap <= spread || isSquare) {
        const bool isTown = isSquare || touch.way->kind == WayKind::Street || touch.way->kind == WayKind::Square ||
                            touch.point.isBridge();
        column.works = {LandUse::Road};
        column.ground.top = isTown ? Block::Paving : Block::Path;
        column.ground.soil = Block::Dirt;
    } else if (touch.isLevel() && touch.point.isBridge() && level == 0 && touch.way->kind != WayKind::Jetty) {
        column.works.build(column.groundVoxel(0) - 1, column.groundVoxel(0) + 1, Block::Masonry, Block::Masonry);
    }
}

/// A lined tube. It starts where the cutting that leads to it ends, so its mouth stands a little out of the hillside.
void bore(const EarthworkEffect& touch, int level, Column& column) {
    constexpr float kWall = 1, kHeadroom = 5, kHaunch = -1, kSameRoad = 8, kLamp = 0.05F;
    constexpr int kLastLevel = 1;
    const float height = touch.inTunnel.height;
    if (touch.tunnelGap > kWall * static_cast<float>(1 << level) || level > kLastLevel) return;
    if (touch.isLevel() && touch.point.height < height + kSameRoad) {  // At a mouth, the nearer stretch has the column.
        if (touch.gap <= touch.tunnelGap) return;
        column.works = {column.works.use};
    }
    const int floor = voxelAbove(height, level), ground = column.groundVoxel(level);
    const int ceiling = voxelAbove(height + kHeadroom - (touch.tunnelGap > kHaunch ? 1.0F : 0.0F), level);
    const bool isWall = touch.tunnelGap > 0;
    const auto voxels = [](int count) { return static_cast<std::int16_t>(count); };
    const float lamps = touch.inTunnel.arches;
    column.tunnel = {voxels(std::min(floor, ground) - 1), voxels(floor), voxels(isWall ? floor : ceiling),
                     voxels(ceiling + 1), level == 0 && touch.isUnderItsCrown && lamps - std::floor(lamps) < kLamp};
    column.cleared = column.cleared || ground <= column.tunnel.top;
}

void workColumns(const Plans& plans, const EarthworkEffects& touches, std::span<const Block> afar,
                 const LandSamples& shape, Stencil stencil, std::span<Column> columns) {
    const std::vector<FieldSpot> fields = fieldsAt(plans, shape, stencil.end, [&](std::size_t i) {
        const auto along = static_cast<std::uint32_t>(i - stencil.first),
                   row = along / static_cast<std::uint32_t>(stencil.stride);
        return i >= stencil.first && i < stencil.end && along - row * stencil.stride < stencil.width &&
               isOneOf<Block::Grass, Block::Podzol>(columns[along - row * (stencil.stride - stencil.width)].ground.top);
    });

    if (fields.empty() && touches.each.empty() && afar.empty()) return;
    const EarthworkEffect none;
    stencil.eachColumn([&](std::size_t i, std::size_t k) {
        Column& column = columns[k];
        LandSurface& deck = column.ground;
        const EarthworkEffect& touch = touches.each.empty() ? none : touches.each[i];
        if (touch.isAny() && !isWetAt(shape, i)) moveGround(shape, stencil, touches.each, i, deck);
        const bool isDrawnWood = !shape.growth.empty() && shape.growth[i] > 0.5F;
        if (!fields.empty() && fields[i].use != LandUse::Wild && !isDrawnWood)
            sow(fields[i], touch, shape.level, column);
        if (touch.isAny()) {
            clearBeside(touch, shape.height[i] - deck.height, column);
            pave(touch, shape.height[i], shape.level, column);
        }
        bore(touch, shape.level, column);
        if (!afar.empty() && afar[i] != Block::Air && !isWetAt(shape, i)) {
            clearWoods(column, afar[i] == Block::Path ? LandUse::Road : LandUse::Building);
            deck.top = afar[i];
        }
    });
}

}  // namespace

void buildOnColumns(const Plans& plans, const LandSamples& shape, Stencil stencil, std::span<Column> columns) {
    workColumns(plans, EarthworkEffects(plans, shape), {}, shape, stencil, columns);
}

void paintColumns(const Plans& plans, std::span<const Block> paint, const LandSamples& shape, Stencil stencil,
                  std::span<Column> columns) {
    workColumns(plans, EarthworkEffects(), paint, shape, stencil, columns);
}

void workHeights(const Plans& plans, LandSamples& shape) {
    const EarthworkEffects touches(plans, shape);
    for (std::size_t i = 0; i < touches.each.size(); ++i) shape.height[i] = workedHeight(shape, i, touches.each[i]);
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
