#include "yonder/terrain/features/wild_plants.hpp"

#include <bit>

#include "yonder/noise/wide.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/features/forest.hpp"
#include "yonder/terrain/features/old_houses.hpp"
#include "yonder/terrain/ground/column_probe.hpp"
#include "yonder/terrain/landscape/grids.hpp"

namespace yonder {
namespace {

void surveyCanopy(const Landscape& land, std::span<const Village> villages, float peakDensity, Survey& survey) {
    const ColumnPos first = survey.firstSample();
    // One value to a voxel: the lattice is counted in voxels, not blocks.
    const Noise whiteNoise(deriveSeed(seedFor(land.settings(), "canopy"), survey.key.level),
                           {.basis = Basis::White, .octaves = 1, .wavelength = 1});
    std::vector<float> rolls(Survey::kColumnCount);
    whiteNoise.fill(Grid<2>{{first.x >> survey.key.level, first.z >> survey.key.level}, {Survey::kSide, Survey::kSide}},
                    rolls);
    survey.canopy.resize(rolls.size());
    for (int i = 0; i < Survey::kColumnCount; ++i) {
        if (isInAny(villages, survey.placeOf(i))) continue;
        const Block leaves = canopyOver(survey.columns[i], peakDensity, land.settings(), rolls[i] * 0.5F + 0.5F);
        survey.canopy[i] = {leaves, static_cast<std::uint8_t>(leaves == Block::Needles ? 13 : 10)};
    }
}

void drawCanopy(const ChunkCanvas& canvas) {
    const Survey& survey = canvas.survey;
    for (int i = 0; i < static_cast<int>(survey.canopy.size()); ++i) {
        if (survey.canopy[i].leaves == Block::Air || survey.columns[i].standsOnSolid()) continue;
        // Once a voxel is taller than a tree, the leaves colour the ground and no longer stand on it.
        const float height = survey.columns[i].upper().height;
        const int ground = voxelAbove(height, canvas.level());
        const int top = voxelAbove(height + static_cast<float>(survey.canopy[i].height), canvas.level());
        canvas.fill(i, std::min(ground, top - 1), top, survey.canopy[i].leaves);
    }
}

std::vector<Plant> scatterPlants(const Landscape& land, std::span<const Village> villages, const Area& area) {
    const Area sampled = area.grown(PlantShape::kScatteredRadius + 1);
    const auto [corner, last] = sampled;
    const Grid<2> grid{{corner.x, corner.z},
                       {static_cast<int>(last.x - corner.x) + 1, static_cast<int>(last.z - corner.z) + 1}};
    std::vector<ColumnPos> roots;
    for (const auto [x, z] : localMaxima(land.layers(0).trees.sample(grid), grid.size[0])) {
        if (const ColumnPos root{corner.x + x, corner.z + z}; !isInAny(villages, root)) roots.push_back(root);
    }

    const std::uint64_t seed = seedFor(land.settings(), "species");
    const std::vector<Column> columns = land.columns(roots);
    std::vector<Plant> plants;
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const std::uint32_t hash = worldHash<2>(seed, {roots[i].x, roots[i].z});
        if (const PlantShape* shape = choosePlant(columns[i], land.settings(), hash))
            plants.push_back({roots[i], columns[i], shape});
    }
    return plants;
}

/// The height of the first block above the ground under a plant. Returns nothing if the plant stands on the solid layer
/// where that is too thin.
std::optional<int> rootHeightOf(const Landscape& land, const Plant& plant) {
    constexpr int kLeastDepth = 3;
    if (!plant.column.standsOnSolid()) return voxelAbove(plant.column.upper().height, 0);
    const ColumnProbe probe(land, plant.place, plant.column);
    const int top = probe.top();
    return top > 0 && probe.isSolid(top - kLeastDepth) ? std::optional(top) : std::nullopt;
}

int lastLevelWithPlants(const WorldSettings& world) {
    return world.forest.enabled ? kLastLevelWithTrunks : kLastLevelWithTrees;
}

}  // namespace

std::vector<std::array<int, 2>> localMaxima(std::span<const float> samples, int width) {
    std::vector<std::array<int, 2>> peaks;
    std::vector<char> isPeak(width);
    for (int z = 1; z + 1 < static_cast<int>(samples.size()) / width; ++z) {
        const float* row = &samples[static_cast<std::size_t>(z) * width];
        const float* north = row - width;
        const float* south = row + width;
        char* flags = isPeak.data();
        for (int x = 1; x + 1 < width; ++x) {
            const float above = std::max(std::max(north[x - 1], north[x]), std::max(north[x + 1], row[x - 1]));
            const float below = std::max(std::max(south[x - 1], south[x]), std::max(south[x + 1], row[x + 1]));
            flags[x] = row[x] > std::max(above, below) ? 1 : 0;
        }
        const std::string_view line(flags, width);
        for (auto x = line.find(char{1}); x != std::string_view::npos; x = line.find(char{1}, x + 1)) {
            peaks.push_back({static_cast<int>(x), z});
        }
    }
    return peaks;
}

float treePeakDensity(const Landscape& land) {
    constexpr int kProbe = 160;
    const auto peaks = localMaxima(land.layers(0).trees.sample(Grid<2>{{}, {kProbe, kProbe}}), kProbe);
    return static_cast<float>(peaks.size()) / ((kProbe - 2) * (kProbe - 2));
}

void WildPlants::place(const Landscape& land, const Area& area, int level, std::vector<PlacedFeature>& features) const {
    const WorldSettings& world = land.settings();
    if (world.trees.density == 0 || level > lastLevelWithPlants(world)) return;
    const std::vector<Village> villages = villagesShownIn(land, area.grown(PlantShape::kRadius), level);
    for (const Plant& plant :
         world.forest.enabled ? plantForest(land, villages, area) : scatterPlants(land, villages, area)) {
        if (const std::optional<int> y = rootHeightOf(land, plant))
            features.push_back(plant.shape->placedAt({plant.place.x, *y, plant.place.z}));
    }
}

void WildPlants::surveyColumns(const Landscape& land, Survey& survey) const {
    const WorldSettings& world = land.settings();
    if (world.trees.density == 0 || survey.key.level <= lastLevelWithPlants(world)) return;
    const std::vector<Village> villages = villagesShownIn(land, areaOf(survey.grid()), survey.key.level);
    if (world.forest.enabled) return surveyForestCanopy(world, villages, survey);
    surveyCanopy(land, villages, peakDensity_, survey);
}

void WildPlants::drawColumns(const ChunkCanvas& canvas) const {
    runWide([&] { drawCanopy(canvas); });
}

void WildPlants::markTreeCover(const Landscape& land, const Grid<2>& grid, std::span<float> cover) const {
    const std::vector<Column> columns = sampleColumns(land, grid);
    for (std::size_t i = 0; i < columns.size(); ++i) cover[i] = treeCover(columns[i], peakDensity_, land.settings());
    if (grid.step > kWidestPaintedStep) return;
    for (const Village& village : land.villagesIn(areaOf(grid))) {
        const ColumnPos centre = village.centre.column();
        eachPlaceIn(grid, Area{centre, centre}.grown(Village::kRadius), [&](std::size_t i, ColumnPos place) {
            if (village.clears(place)) cover[i] = 0;
        });
    }
}

}  // namespace yonder
