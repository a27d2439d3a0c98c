#include "yonder/terrain/landscape/landscape.hpp"

#include <bit>
#include <cmath>
#include <tuple>

#include "yonder/terrain/biomes/biomes.hpp"
#include "yonder/terrain/biomes/ground_formulas.hpp"
#include "yonder/terrain/biomes/valley_cover.hpp"
#include "yonder/terrain/biomes/woods.hpp"
#include "yonder/terrain/country/groundwork/groundwork.hpp"
#include "yonder/terrain/drainage/river_lines.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/relief/climate.hpp"
#include "yonder/terrain/relief/drained/waters.hpp"
#include "yonder/terrain/relief/read_set.hpp"
#include "yonder/terrain/topography/levelling.hpp"
#include "yonder/terrain/topography/relief_kinds.hpp"
#include "yonder/terrain/wild/islands.hpp"

namespace yonder {
namespace {

constexpr float kThinSoil = 6;  // On a higher crag than this, the top block lies on bare rock.

WorldSettings validated(WorldSettings settings) {
    validate(settings);
    return settings;
}

Area boundsOf(const Places& places) {
    const auto* grid = std::get_if<Grid<2>>(&places);
    return grid != nullptr ? areaOf(*grid) : Sites::of(std::get<Points<2>>(places)).bounds();
}

/// Says where the 3D passes may cut the ground: cliffs on the high parts of the hills, and cave mouths on dry land.
void markCliffsAndOpenings(const WorldSettings& world, Shape& shape) {
    constexpr Ramp kOnHilltops{0.05F, 0.2F}, kClearOfTheSea{6, 16};
    constexpr float kHighestNoise = 0.42F;  // The caves layer seldom passes this,
    constexpr float kOutOfReach = 2;        // and never this.
    constexpr float kEdgeSharpness = 12;
    const float edge =
        world.caves.depth > 0 && world.caves.openings > 0 ? kHighestNoise - world.caves.openings : kOutOfReach;
    shape.opening = shape.sample(shape.layers.caves);
    shape.each([&, edge](std::size_t i) {
        shape.opening[i] = saturate((shape.opening[i] - edge) * kEdgeSharpness) * kClearOfTheSea(shape.height[i]);
    });
    if (!shape.crag.empty()) shape.each([&](std::size_t i) { shape.opening[i] *= saturate(1 - shape.crag[i] * 0.2F); });
    shape.cliffs.resize(shape.size());
    if (world.cliffs.amplitude == 0) return;
    if (shape.hills.empty()) shape.hills = shape.sample(shape.layers.hills);
    shape.each([&](std::size_t i) { shape.cliffs[i] = kOnHilltops(shape.hills[i]) * world.cliffs.amplitude; });
}

void layIsland(const Shape& shape, Stencil stencil, float lapse, std::size_t i, Column& column) {
    const std::vector<float>& top = shape.islandTop;
    column.island = {top[i], (top[i + stencil.east] - top[i]) / stencil.step,
                     (top[i + stencil.south] - top[i]) / stencil.step,
                     temperatureAt(top[i], shape.temperature[i], lapse)};
    chooseCover(column, column.island);
    column.underside = shape.underside[i];
}

Water waterAt(const Shape& shape, std::size_t i) {
    const Waters& waters = shape.waters;
    const bool stands = waters.standing[i] > 0;
    return {.level = waters.standing[i],
            .cover = stands ? 1.0F : 0.0F,
            .gradient = std::max(waters.gradient[i], 0.0F),
            .shore = waters.shore[i],
            .meadow = waters.meadow[i],
            .basin = shape.valleys.basin[i],
            .stands = stands,
            .isLake = waters.gradient[i] < 0};
}

/// Gives the few columns that are in or beside a river its level and flow.
void noteRivers(const Waters& waters, Stencil stencil, std::span<Column> columns) {
    for (const Waters::Wet& wet : waters.rivers) {
        const std::size_t along = wet.index - stencil.first;
        if (wet.index < stencil.first || wet.index >= stencil.end || along % stencil.stride >= stencil.width) continue;
        Water& water = columns[along / stencil.stride * stencil.width + along % stencil.stride].water;
        std::tie(water.level, water.cover, water.flowX, water.flowZ) =
            std::tie(wet.level, wet.cover, wet.flowX, wet.flowZ);
    }
}

}  // namespace

Landscape::Landscape(WorldSettings settings, TerrainBudget budget, const Landscape* earlier)
    : settings_(validated(std::move(settings))),
      stageHashes_(StageHashes::of(settings_)),
      cacheBudget_(earlier != nullptr ? earlier->cacheBudget_ : std::make_shared<CacheBudget>(budget.cacheBytes)),
      sketch_(seedFor(settings_, "sketch"), settings_),
      relief_(makeRelief({settings_, sketch_, stageHashes_.network, budget.basinMargin, cacheBudget_,
                          earlier != nullptr ? earlier->relief_.get() : nullptr})) {
    for (int level = 0; level <= kMaxLevel; ++level) layers_.emplace_back(settings_, level);
    if (!hasCountry(settings_)) return;
    levelling_ = std::make_unique<country::Levelling>(*this, sketch_);
    country_ = std::make_unique<country::Country>(*this, earlier != nullptr ? earlier->country() : nullptr);
}

Landscape::~Landscape() = default;

Shape Landscape::relief(const Places& places, int level, Tape tape) const {
    return raiseGround(places, level, tape, levelling_.get());
}

Shape Landscape::raiseGround(const Places& places, int level, Tape tape, const country::Levelling* levelling) const {
    if (ReadSet* trail = Tracking::trail()) trail->add(boundsOf(places));
    Shape shape(layers(level), places, level, tape);
    setClimate(settings_, shape);
    const auto raise = [&] {
        relief_->raise(shape, Tracking::trail());
        if (levelling != nullptr) levelling->apply(shape);
    };
    auto& [standing, shore, meadow, gradient, rivers] = shape.waters;
    shape.tape.pass(raise, shape.height, shape.uncut, shape.mesa, shape.swamp, shape.hills, shape.crag,
                    shape.valleys.basin, standing, shore, meadow, gradient, rivers);
    if (shape.hasValleys()) dampenBanks(shape);
    return shape;
}

Shape Landscape::shape(const Places& places, int level, Tape tape) const {
    Shape shape = relief(places, level, tape);
    for (auto* unset : {&shape.uncut, &shape.mesa, &shape.swamp}) unset->resize(shape.size());
    drawGrowth(sketch_, shape);
    markCliffsAndOpenings(settings_, shape);
    hangIslands(settings_.islands, shape);
    return shape;
}

Decks Landscape::layDecks(Shape& shape, Stencil stencil) const {
    static constexpr Ramp kSteepSquared{Column::kLeastCliffSlopeSquared, 2.2F}, kAboveTheShore{0, 30};
    const std::vector<float> none(shape.size());
    Decks decks{shape.height, none, none, none, none, std::vector<Cover>(shape.size())};
    if (shape.hasValleys()) containWater(shape, stencil, decks);
    wideLoop(stencil.first, stencil.end, [&, stencil, lapse = settings_.temperature.lapse](std::size_t i) {
        const float height = shape.height[i];
        const float slopeX = decks.slopeX[i] = (shape.height[i + stencil.east] - height) / stencil.step;
        const float slopeZ = decks.slopeZ[i] = (shape.height[i + stencil.south] - height) / stencil.step;
        decks.temperature[i] = temperatureAt(height, shape.temperature[i], lapse);
        decks.cliffs[i] = shape.cliffs[i] * kSteepSquared(slopeX * slopeX + slopeZ * slopeZ) * kAboveTheShore(height);
    });
    if (shape.hasValleys()) {
        shape.tape.pass([&] { coverValleys(settings_, shape, stencil, decks); }, decks.cover);
        return decks;
    }
    wideLoop(stencil.first, stencil.end, [&](std::size_t i) {
        decks.cover[i] =
            coverFor({decks.height[i], decks.slopeX[i] * decks.slopeX[i] + decks.slopeZ[i] * decks.slopeZ[i],
                      decks.temperature[i], shape.moisture[i], shape.detail[i], shape.mesa[i], shape.swamp[i],
                      shape.uncut[i] > Shape::kDryLand});
    });
    return decks;
}

std::vector<Column> Landscape::describe(Shape shape, Stencil stencil, Worked worked) const {
    Decks decks = layDecks(shape, stencil);
    if (settings_.forest.enabled) growWoods(settings_, shape, stencil, decks);
    std::vector<Column> columns;
    columns.reserve((stencil.end - stencil.first + stencil.stride - 1) / stencil.stride * stencil.width);
    stencil.eachColumn([&](std::size_t i, std::size_t /*column*/) {
        Column& column = columns.emplace_back();
        column.ground = {decks.height[i], decks.slopeX[i], decks.slopeZ[i], decks.temperature[i]};
        column.ground.setCover(decks.cover[i]);
        column.moisture = shape.moisture[i];
        column.detail = shape.detail[i];
        column.mesa = shape.mesa[i];
        column.swamp = shape.swamp[i];
        column.cliffs = decks.cliffs[i];
        column.crag = shape.crag.empty() ? 0 : shape.crag[i];
        if (column.crag > kThinSoil) column.ground.soil = Block::Air;
        column.opening = shape.opening[i];
        column.inland = shape.uncut[i] > Shape::kDryLand;
        column.cleared = !shape.growth.empty() && shape.growth[i] < -0.5F;
        if (!decks.woods.empty()) std::tie(column.woods, column.stand) = std::tie(decks.woods[i], decks.stand[i]);
        if (shape.hasValleys()) column.water = waterAt(shape, i);
        if (shape.hasIsland(i)) layIsland(shape, stencil, settings_.temperature.lapse, i, column);
    });
    noteRivers(shape.waters, stencil, columns);
    applyGroundFormulas(settings_, shape, stencil, columns);
    if (country_ && worked != Worked::Not) country::workColumns(*country_, worked, shape, stencil, columns);
    return columns;
}

std::vector<Column> Landscape::columns(const Grid<2>& grid, int level, Worked worked, Tape tape) const {
    if (grid.size[0] == 0 || grid.size[1] == 0) return {};
    const int before = relief_->hasValleys() ? 1 : 0;  // Rows and columns more, to the north and west.
    const Grid<2> wider{{grid.origin[0] - before * grid.step, grid.origin[1] - before * grid.step},
                        {grid.size[0] + before + 1, grid.size[1] + before + 1},
                        grid.step};
    const std::size_t width = grid.size[0], stride = wider.size[0], first = before * (stride + 1);
    const std::size_t end = first + (grid.size[1] - 1) * stride + width;
    const Stencil stencil{first, end, width, stride, 1, stride, SIZE_MAX, 0 - stride, static_cast<float>(grid.step)};
    return describe(shape(wider, level, tape), stencil, worked);
}

std::vector<Column> Landscape::columns(std::span<const ColumnPos> places, Worked worked) const {
    if (places.empty()) return {};
    // All the places, then all those east of them, and so on.
    constexpr std::array<std::array<int, 2>, 5> kOffsets{{{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    std::vector<std::int32_t> xs, zs;
    for (const auto [x, z] : std::span(kOffsets).first(relief_->hasValleys() ? kOffsets.size() : 3)) {
        for (const ColumnPos& place : places) {
            xs.push_back((static_cast<std::int32_t>(place.x - places[0].x) + x) * kSubsteps);
            zs.push_back((static_cast<std::int32_t>(place.z - places[0].z) + z) * kSubsteps);
        }
    }
    const std::size_t count = places.size();
    const Stencil stencil{0, count, count, count, count, 2 * count, 3 * count, 4 * count, 1};
    return describe(shape(Points<2>{{places[0].x, places[0].z}, {xs, zs}}, 0), stencil, worked);
}

Column Landscape::columnUnder(BlockPos block) const {
    constexpr float kOverParishes = 42;  // As high as their bridges can be.
    const ColumnPos place = block.column();
    const Column wild = columns({&place, 1}, Worked::Not)[0];
    if (!country_) return wild;
    const float overAllWorks = country_->hasDrawnRoads() ? Column::kHighestWorks : kOverParishes;
    return static_cast<float>(block.y) > wild.ground.height + overAllWorks ? wild : column(place);
}

std::vector<Column> Landscape::columnsAt(const Grid<2>& grid) const {
    if (grid.step == 1) return columns(grid, 0);
    std::vector<ColumnPos> places(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    for (std::size_t i = 0; i < places.size(); ++i) places[i] = placeInGrid(grid, i);
    return columnsAnywhere(places, workedAtStep(grid.step));
}

std::vector<Column> Landscape::columnsAnywhere(std::span<const ColumnPos> places, Worked worked) const {
    // A batch goes over its places five times, so the network must be able to remember all their tiles.
    constexpr std::int64_t kFurthestApart = 8192;
    constexpr std::size_t kMostAtOnce = 2048;
    std::vector<Column> all;
    while (!places.empty()) {
        const auto isNear = [&](ColumnPos place) {
            return std::max(std::abs(place.x - places[0].x), std::abs(place.z - places[0].z)) < kFurthestApart;
        };
        std::size_t count = 1;
        while (count < std::min(places.size(), kMostAtOnce) && isNear(places[count])) ++count;
        const std::vector<Column> some = columns(places.first(count), worked);
        all.insert(all.end(), some.begin(), some.end());
        places = places.subspan(count);
    }
    return all;
}

std::vector<Biome> Landscape::biomes(const Grid<2>& grid) const {
    std::vector<Biome> all;
    for (const Column& column : columnsAt(grid)) all.push_back(column.upper().biome);
    return all;
}

std::vector<float> Landscape::riverWidths(const Grid<2>& grid) const {
    std::vector<float> widths(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    if (rivers() == nullptr) return widths;
    // A river that is narrower than the step slips between the samples, so its middle is traced as a line.
    if (grid.step > 1) traceRivers(*rivers(), grid, levelForStep(grid.step), widths);
    if (static_cast<float>(grid.step) > Erosion::kWidestHalfWidth) return widths;
    const Shape shaped = shape(grid, 0);
    for (const Waters::Wet& wet : shaped.waters.rivers) {
        if (wet.cover > 0) widths[wet.index] = std::max(widths[wet.index], 2 * shaped.valleys.halfWidth[wet.index]);
    }
    return widths;
}

Surfaces Landscape::surfaces(const Grid<2>& grid) const {
    Shape shaped = shape(grid, 0);
    const std::vector<std::size_t> shores = samplesMeetingWater(shaped);
    if (country_ && workedAtStep(grid.step) == Worked::Whole) country::workHeights(*country_, shaped);
    settleShores(grid, shores, shaped);
    std::vector<float> water = std::move(shaped.waters.standing);
    water.resize(shaped.size());
    for (std::size_t i = 0; i < shaped.size(); ++i) {
        if (shaped.hasIsland(i) && holdsABlock(shaped.underside[i], shaped.islandTop[i]))
            shaped.height[i] = std::max(shaped.height[i], shaped.islandTop[i]);
        water[i] = std::max(water[i], shaped.height[i]);
    }
    return {{std::move(shaped.height), std::move(water)}, std::move(shaped.opening), std::move(shaped.cliffs)};
}

void Landscape::settleShores(const Grid<2>& grid, std::span<const std::size_t> indices, Shape& shape) const {
    std::vector<ColumnPos> places;
    for (const std::size_t i : indices) places.push_back(placeInGrid(grid, i));
    const std::vector<Column> whole =
        columnsAnywhere(places, workedAtStep(grid.step) == Worked::Whole ? Worked::Whole : Worked::Not);
    for (std::size_t k = 0; k < whole.size(); ++k) shape.height[indices[k]] = whole[k].ground.height;
}

HeightRange Landscape::heightRange() const {
    HeightRange range = relief_->range();
    // Only dry land is carved, and no cave lies below its floor.
    const float leeway = settings_.cliffs.amplitude + settings_.solid.amplitude;
    const float deepestCave = std::max(range.low - settings_.caves.depth, Column::kCaveFloor - 1);
    range = {std::min({range.low, std::max(range.low, 0.0F) - leeway, deepestCave}), range.high + leeway};
    if (settings_.islands.thickness > 0) range.high = std::max(range.high, highestIsland(settings_.islands));
    return {std::floor(range.low), std::ceil(range.high)};
}

int levelForStep(std::int64_t step) {
    return std::min(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(step))) - 1, kMaxLevel);
}

}  // namespace yonder
