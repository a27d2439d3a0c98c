#include "yonder/terrain/features/plants.hpp"

#include <bit>

#include "yonder/noise/wide.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/features/forest.hpp"

namespace yonder {
namespace {

void surveyCanopy(const Landscape& land, std::span<const Village> villages, float peakDensity, Survey& survey) {
    const ColumnPos first = survey.firstSample();
    // One value to a voxel: the lattice is counted in voxels, not blocks.
    const Noise dice(deriveSeed(seedFor(land.settings(), "canopy"), survey.key.level),
                     {.basis = Basis::White, .octaves = 1, .wavelength = 1});
    std::vector<float> rolls(Survey::kColumnCount);
    dice.fill(Grid<2>{{first.x >> survey.key.level, first.z >> survey.key.level}, {Survey::kSide, Survey::kSide}},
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

void drawPlant(const ChunkCanvas& canvas, const Plant& plant) {
    const PlantShape& shape = *plant.shape;
    const Survey& survey = canvas.survey;
    const ColumnPos first = survey.firstSample();
    const int level = canvas.level();
    const std::int64_t base = plant.root.y - PlantShape::kBelow;
    const std::int64_t firstHeight = canvas.blockHeight(canvas.bottom);
    const IndexRange xs = survey.voxelsWithin(first.x, plant.root.x - shape.radius, plant.root.x + shape.radius);
    const IndexRange ys = survey.voxelsWithin(firstHeight, base, plant.root.y + shape.height - 1);
    const IndexRange zs = survey.voxelsWithin(first.z, plant.root.z - shape.radius, plant.root.z + shape.radius);
    if (ys.first >= ys.end) return;

    // The bits of a pillar that fall on this chunk's voxels.
    std::uint64_t sampled = 0;
    for (int y = ys.first; y < ys.end; ++y) sampled |= std::uint64_t{1} << (firstHeight + (y << level) - base);
    const auto lift = static_cast<int>(base - firstHeight);
    for (int z = zs.first; z < zs.end && sampled != 0; ++z) {
        for (int x = xs.first; x < xs.end; ++x) {
            const auto dx = static_cast<int>(first.x + (x << level) - plant.root.x);
            const auto dz = static_cast<int>(first.z + (z << level) - plant.root.z);
            PlantShape::Pillar pillar = shape.pillars[PlantShape::index(dx, dz)];
            // Samples two blocks apart would miss most trunks.
            if (level == 1 && (dx | dz) >> 1 == 0) pillar.wood |= shape.pillars[PlantShape::index(0, 0)].wood;
            if (level > 0) pillar.wood &= ~pillar.leaves;  // A coarse trunk would show through its own crown.
            Block* blocks = canvas.column(z * Survey::kSide + x);
            for (std::uint64_t bits = (pillar.wood | pillar.leaves) & sampled; bits != 0; bits &= bits - 1) {
                const int bit = std::countr_zero(bits);
                const bool wood = (pillar.wood >> bit & 1) != 0;
                Block& block = blocks[(lift + bit) >> level];
                if (block == Block::Air || (wood && isFoliage(block))) block = wood ? shape.wood : shape.leaves;
            }
        }
    }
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

void surveyPlants(const Landscape& land, std::span<const Village> villages, float peakDensity, Survey& survey) {
    if (land.settings().trees.density == 0) return;
    if (land.settings().forest.enabled) return surveyForest(land, villages, survey);
    if (survey.key.level > kLastLevelWithTrees) return surveyCanopy(land, villages, peakDensity, survey);

    constexpr int kMargin = PlantShape::kScatteredRadius + 1;
    const int width = ((Survey::kSide - 1) << survey.key.level) + 1 + 2 * kMargin;
    const ColumnPos corner{survey.firstSample().x - kMargin, survey.firstSample().z - kMargin};
    std::vector<ColumnPos> roots;
    for (const auto [x, z] :
         localMaxima(land.layers(0).trees.sample(Grid<2>{{corner.x, corner.z}, {width, width}}), width)) {
        if (const ColumnPos root{corner.x + x, corner.z + z}; !isInAny(villages, root)) roots.push_back(root);
    }
    const std::uint64_t seed = seedFor(land.settings(), "species");
    const std::vector<Column> columns = land.columns(roots);
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const std::uint32_t hash = worldHash<2>(seed, {roots[i].x, roots[i].z});
        if (const PlantShape* shape = choosePlant(columns[i], land.settings(), hash))
            survey.addPlant(roots[i], columns[i], shape);
    }
}

void drawPlants(const ChunkCanvas& canvas) {
    runWide([&] {
        drawCanopy(canvas);
        for (const Plant& plant : canvas.survey.plants) drawPlant(canvas, plant);
    });
}

}  // namespace yonder
