#include "yonder/terrain/ground/rock.hpp"

#include <bit>
#include <cstring>
#include <numeric>

#include "yonder/noise/rng.hpp"
#include "yonder/noise/wide.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/ground/carving_rules.hpp"
#include "yonder/terrain/ground/column_probe.hpp"

namespace yonder {
namespace {

constexpr int kMaxBend = 16;   // How many voxels the strata may rise or dip.
constexpr int kSoilDepth = 4;  // In blocks, the top one included.

using Strata = std::array<Block, Survey::kSide + 2 * kMaxBend>;

/// Heights that are read from this table stay one byte wide in a vector. Clang would widen a loop counter to four.
constexpr auto kHeights = [] {
    std::array<std::int8_t, Survey::kSide> heights{};
    std::iota(heights.begin(), heights.end(), std::int8_t{0});
    return heights;
}();

/// The bands that cross a chunk, with room above and below to bend them.
Strata makeStrata(std::uint64_t seed, const ChunkCanvas& canvas, int thickness, const std::array<Block, 8>& choices) {
    Strata strata{};
    for (std::size_t i = 0; i < strata.size(); ++i) {
        const std::int64_t height = canvas.blockHeight(canvas.bottom - kMaxBend + static_cast<int>(i));
        strata[i] = choices[worldHash<1>(seed, {floorDiv(height, thickness)}) >> 29];
    }
    return strata;
}

void coverSurface(const ChunkCanvas& canvas, int index, const LandSurface& surface, int floor, int end) {
    if (surface.top == Block::Air || end <= floor) return;
    if (surface.soil != Block::Air)
        canvas.fill(index, std::max(floor, end - (kSoilDepth >> canvas.level())), end - 1, surface.soil);
    if (end > canvas.bottom && end <= canvas.top()) canvas.column(index)[end - 1 - canvas.bottom] = surface.top;
}

void fillColumn(const ChunkCanvas& canvas, int index, const Strata& strata,
                const std::array<Block, Survey::kSide>& empty) {
    const Column& column = canvas.survey.columns[index];
    const int level = canvas.level();
    const auto blocks = static_cast<int>(column.detail * (hasClayRock(column) ? 4.0F : 30.0F));
    const int bend = std::min(std::abs(blocks) >> level, kMaxBend) * (blocks < 0 ? -1 : 1);
    const Block* rock = strata.data() + kMaxBend + bend;
    const auto local = [&](int y) {
        return static_cast<std::int8_t>(std::clamp(y - canvas.bottom, 0, int{Survey::kSide}));
    };

    // Cliffs are cut out of the rock later, so fill to the most that they could need.
    const int surface = column.groundVoxel(level);
    const std::int8_t solid = local(column.maxDisplacement() > 0 ? cliffBand(column, level).end : surface);
    const bool covered = column.maxDisplacement() == 0 && column.ground.top != Block::Air;
    const std::int8_t turf = covered ? local(surface - 1) : solid;
    const std::int8_t soil =
        covered && column.ground.soil != Block::Air ? std::min(local(surface - (kSoilDepth >> level)), turf) : turf;
    const std::int8_t water = column.water.stands ? local(column.waterVoxel(level)) : solid;
    const Block top = column.ground.top, earth = column.ground.soil;
    std::array<Block, Survey::kSide> voxels;
    YONDER_KEEP_ROLLED
    for (std::size_t i = 0; i < Survey::kSide; ++i) {
        const std::int8_t y = kHeights[i];
        const Block below = rock[i], above = empty[i];
        const Block ground = y < soil ? below : y < turf ? earth : top;
        voxels[i] = y < solid ? ground : y < water ? Block::Water : above;
    }
    std::memcpy(canvas.column(index), voxels.data(), Survey::kSide);

    if (column.hasIsland()) {
        const int floor = voxelAbove(column.underside, level);
        const int crown = voxelAbove(column.island.height, level);
        std::copy(rock + local(floor), rock + local(crown), canvas.column(index) + local(floor));
        coverSurface(canvas, index, column.island, floor, crown);
    }
}

/// The stone that a loose block is made of.
Block cemented(Block loose) {
    return loose == Block::Sand ? Block::Sandstone : loose == Block::RedSand ? Block::OrangeClay : Block::Stone;
}

}  // namespace

void fillGround(const Landscape& land, const ChunkCanvas& canvas) {
    using enum Block;
    const std::uint64_t seed = seedFor(land.settings(), "strata");
    const int thickness = land.settings().rock.strata;
    const Strata stone =
        makeStrata(seed, canvas, thickness, {Stone, Stone, Stone, Stone, Stone, Slate, Slate, Granite});
    const Strata clay =
        makeStrata(seed, canvas, (thickness + 1) / 2,
                   {RedClay, RedClay, RedClay, OrangeClay, OrangeClay, OrangeClay, PaleClay, BrownClay});
    std::array<Block, Survey::kSide> empty{};
    for (int y = 0; y < Survey::kSide; ++y) empty[y] = emptyAt(canvas.bottom + y);

    runWide([&] {
        for (int index = 0; index < Survey::kColumnCount; ++index)
            fillColumn(canvas, index, hasClayRock(canvas.survey.columns[index]) ? clay : stone, empty);
    });
}

void cementOverhangs(const Landscape& land, const ChunkCanvas& canvas) {
    if (!land.settings().rock.holdsSand || canvas.level() > 0) return;
    const Survey& survey = canvas.survey;
    for (int index = 0; index < Survey::kColumnCount; ++index) {
        const Column& column = survey.columns[index];
        if (column.opening == 0 && column.maxDisplacement() == 0 && !column.hasIsland()) continue;
        Block* blocks = canvas.column(index);
        for (int y = 0; y < Survey::kSide; ++y) {
            if (!isLoose(blocks[y])) continue;
            const bool isHeld =
                y > 0 ? isOpaque(blocks[y - 1])
                      : ColumnProbe(land, survey.placeOf(index), column, 0, survey.caves).isSolid(canvas.bottom - 1);
            if (!isHeld) blocks[y] = cemented(blocks[y]);
        }
    }
}

void scatterOres(const Landscape& land, const ChunkCanvas& canvas) {
    if (canvas.level() > lastLevelWithOres(land.settings()) || land.settings().rock.ores == 0) return;
    constexpr int kCell = 8;
    constexpr std::array kOres{Block::CoalOre, Block::CoalOre, Block::CoalOre, Block::IronOre,
                               Block::IronOre, Block::GoldOre, Block::Crystal, Block::Crystal};
    const std::uint64_t seed = seedFor(land.settings(), "ores");
    const ColumnPos first = canvas.survey.firstSample();
    const int top = std::min(canvas.top(), canvas.survey.highestSolid + 1);

    // A vein is a ragged 3-block cube, wholly inside its cell.
    const auto placeVein = [&](std::int64_t cellX, std::int64_t cellY, std::int64_t cellZ) {
        const std::uint32_t hash = worldHash<3>(seed, {cellX, cellY, cellZ});
        if (toUnit(hash) >= land.settings().rock.ores) return;
        NoiseRng rng(hash);
        const auto left = static_cast<int>(cellX * kCell - first.x) + rng.between(0, kCell - 3);
        const auto low = static_cast<int>(cellY * kCell) + rng.between(0, kCell - 3);
        const auto back = static_cast<int>(cellZ * kCell - first.z) + rng.between(0, kCell - 3);
        const Block ore = kOres[hash % kOres.size()];
        for (std::uint32_t veinBits = rng() & 0x7FFFFFFU; veinBits != 0; veinBits &= veinBits - 1) {
            const int bit = std::countr_zero(veinBits);
            const int x = left + bit % 3, y = low + bit / 3 % 3, z = back + bit / 9;
            if (x < 0 || x >= Survey::kSide || z < 0 || z >= Survey::kSide || y < canvas.bottom || y >= canvas.top())
                continue;
            const Column& column = canvas.survey.columns[z * Survey::kSide + x];
            Block& block = canvas.column(z * Survey::kSide + x)[y - canvas.bottom];
            const float buried = ore == Block::Crystal ? 12 + column.maxDisplacement() + column.crag : 3;
            if (holdsOre(block) && static_cast<float>(y) < column.ground.height - buried) block = ore;
        }
    };
    for (std::int64_t z = floorDiv(first.z, kCell); z * kCell < first.z + Survey::kSide; ++z) {
        for (std::int64_t x = floorDiv(first.x, kCell); x * kCell < first.x + Survey::kSide; ++x) {
            for (std::int64_t y = floorDiv(canvas.bottom, kCell); y * kCell < top; ++y) placeVein(x, y, z);
        }
    }
}

}  // namespace yonder
