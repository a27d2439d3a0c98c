#include "yonder/drawable/stack_builder.hpp"

#include "yonder/base/system.hpp"
#include "yonder/noise/wide.hpp"
#include "yonder/terrain/ground/carving_rules.hpp"

namespace yonder {
namespace {

/// Replaces blocks that look alike from afar with one of them, so that their faces merge.
void mergeLookAlikes(const BlockTable& table, std::span<Block> voxels, int level) {
    using enum Block;
    const auto isRestyled = [&](Block id) {
        return table[id].look != builtInBlocks()[static_cast<std::size_t>(id)].look;
    };
    std::array greyRocks{Slate, Granite, CoalOre, IronOre, GoldOre};
    for (Block& rock : greyRocks) rock = isRestyled(rock) || isRestyled(Stone) ? Stone : rock;
    const Block earth = level > 0 ? Grass : Dirt;
    wideLoop(0, voxels.size(), [earth, greyRocks, blocks = voxels.data()](std::size_t i) {
        Block block = blocks[i] == Dirt ? earth : blocks[i];
        for (const Block rock : greyRocks) block = block == rock ? Stone : block;
        blocks[i] = block;
    });
}

/// Takes coarse trees off the chunk, since one that is only a voxel or two wide would stand as a pillar. The shaders
/// paint trees on what is left.
void lowerCanopy(const BlockTable& table, const ChunkCanvas& canvas, BuildOptions options) {
    constexpr float kClosedWood = 0.55F;
    constexpr int kLoneTree = 2;  // How many voxels of a lone tree's height are kept. It is seldom wider than that.
    const Survey& survey = canvas.survey;
    const std::int64_t voxel = survey.key.voxelSize();
    for (int i = 0; i < std::ssize(survey.canopy); ++i) {
        const Column& column = survey.columns[i];
        if (survey.canopy[i].leaves == Block::Air || column.hasIsland() || column.solid > 0) continue;
        const bool isGentle = column.ground.slopeSquared() < 1;
        if (voxel < SurfaceMap::kTreeSize && isGentle && column.woods > kClosedWood) continue;
        const int kept = voxel < SurfaceMap::kTreeSize ? kLoneTree : voxel == SurfaceMap::kTreeSize && isGentle ? 1 : 0;
        const int first = column.groundVoxel(canvas.level()) + kept - canvas.bottom;
        Block* const blocks = canvas.column(i);
        for (int y = std::max(first, 0); y < Survey::kSide && table[blocks[y]].kinds.foliage; ++y)
            blocks[y] = Block::Air;
        if (options.forEngine && first > 0 && first <= Survey::kSide && isOpaque(blocks[first - 1]))
            blocks[first - 1] = survey.canopy[i].leaves;
    }
}

Occluders occludersOf(const Survey& survey, const WorldSettings& settings) {
    const int level = survey.key.level;
    const CaveBands caveBand(settings, level, survey.caves);
    Occluders occluders;
    for (int square = 0; square < Occluders::kSide * Occluders::kSide; ++square) {
        const int across = square % Occluders::kSide, down = square / Occluders::kSide;
        float lowest = 1e9F;
        int carved = INT32_MAX;
        for (int z = Occluders::edgeOf(down); z < Occluders::edgeOf(down + 1); ++z) {
            for (int x = Occluders::edgeOf(across); x < Occluders::edgeOf(across + 1); ++x) {
                const Column& column = survey.columnAt(x, z);
                lowest = std::min(lowest, column.ground.height);
                if (!survey.hasCaves && !survey.hasCliffs) continue;
                for (const IndexRange band : {caveBand(column), cliffBand(column, level)})
                    carved = band.first < band.end ? std::min(carved, band.first) : carved;
            }
        }
        // The bed of a river or lake may lie one voxel lower than its height says.
        occluders.tops[square] =
            static_cast<float>(std::min(voxelAbove(lowest, level) - 1, carved) * survey.key.voxelSize());
    }
    return occluders;
}

/// The same land, `factor` times as tall, to be drawn with voxels that are that much lower. Caves, cliffs and trees are
/// left out. The 3D `solid` layer cannot be stretched, so the world must not use it.
Survey stretched(Survey survey, int factor, BuildOptions options) {
    for (std::size_t i = 0; i < survey.canopy.size(); ++i) {
        if (survey.canopy[i].leaves == Block::Air) continue;
        Column& column = survey.columns[i];
        (options.forEngine && !column.hasIsland() ? column.ground : column.island).top = survey.canopy[i].leaves;
    }
    survey.canopy.clear();
    survey.hasCaves = survey.hasCliffs = false;
    survey.lowestOpen = INT32_MAX;
    survey.highestSolid = INT32_MIN;
    for (Column& column : survey.columns) {
        for (float* height : {&column.ground.height, &column.water.level, &column.island.height, &column.underside})
            *height *= static_cast<float>(factor);
        column.cliffs = 0;
        const float top = std::max(column.upper().height, column.water.level);
        survey.lowestOpen = std::min(survey.lowestOpen, column.groundVoxel(survey.key.level));
        survey.highestSolid = std::max(survey.highestSolid, voxelAbove(top, survey.key.level));
    }
    return survey;
}

std::int64_t voxelHeightOf(StackKey key, const WorldSettings& settings) {
    // Cubes would turn a far range into a row of towers.
    constexpr std::int64_t kTallestCube = 32, kFlattest = 4;
    if (settings.solid.amplitude > 0) return key.voxelSize();  // That layer cannot be stretched.
    return std::max(std::min(key.voxelSize(), kTallestCube), key.voxelSize() / kFlattest);
}

/// Fills and meshes each chunk into `stack`. Returns false if it was cancelled.
bool meshChunks(const Terrain& terrain, const Survey& survey, BuildOptions options, const std::atomic<bool>& cancelled,
                ReadSet* reads, BuiltStack& stack) {
    stack.lowestOpen = survey.lowestOpen * stack.voxelHeight;
    stack.highestFace = (survey.highestSolid + 1) * stack.voxelHeight;
    const bool isClose = survey.key.level == 0 && survey.caves == Caves::All;
    Chunk& blocks = os::threadScratch<Chunk>();
    for (std::int64_t y = survey.lowestChunk(); y <= survey.highestChunk(); ++y) {
        if (cancelled) return false;
        terrain.fill(survey, y, blocks, reads);
        const std::uint64_t fingerprint = options.fingerprint != nullptr ? options.fingerprint(blocks) : 0;
        if (!isClose && !blocks.uniform()) {
            mergeLookAlikes(terrain.blocks(), blocks.edit(), survey.key.level);
            lowerCanopy(terrain.blocks(), {survey, blocks.edit(), static_cast<int>(y * kChunkSize - 1)}, options);
        }
        // Ambient occlusion cannot be made out from afar, and would cost two fifths of the quads.
        Mesh mesh = meshChunk(blocks, {.occlusion = isClose, .water = options.forEngine, .caps = true});
        BuiltChunk chunk{y, fingerprint, std::move(mesh), plugCaves(survey, y, blocks)};
        if (isClose && !options.forEngine) chunk.sprigs = scatterSprigs(terrain, survey, y, blocks);
        if (chunk.quadCount() == 0 && !stack.chunks.empty()) continue;
        stack.chunks.push_back(std::move(chunk));
    }
    return true;
}

}  // namespace

std::size_t BuiltChunk::quadCount() const {
    std::size_t count = mesh.quads.size() + sprigs.size();
    for (const std::vector<Quad>& side : plugs) count += side.size();
    return count;
}

std::size_t BuiltStack::quadCount() const {
    std::size_t count = 0;
    for (const BuiltChunk& chunk : chunks) count += chunk.quadCount();
    return count;
}

std::optional<BuiltStack> buildStack(const Terrain& terrain, const Survey& survey, BuildOptions options,
                                     const std::atomic<bool>& cancelled, ReadSet* reads) {
    BuiltStack stack;
    stack.key = survey.key;
    stack.blocks = terrain.blocks();
    stack.caves = survey.caves;
    stack.voxelHeight = voxelHeightOf(survey.key, terrain.settings());
    stack.surface = mapSurface(terrain.land(), survey);
    stack.water = mapWater(survey);
    if (stack.water) stack.falls = findWaterfalls(survey);
    stack.occluders = occludersOf(survey, terrain.settings());
    stack.pool = largestPool(survey);
    const auto stretch = static_cast<int>(survey.key.voxelSize() / stack.voxelHeight);
    const bool whole = stretch == 1
                           ? meshChunks(terrain, survey, options, cancelled, reads, stack)
                           : meshChunks(terrain, stretched(survey, stretch, options), options, cancelled, reads, stack);
    return whole ? std::optional(std::move(stack)) : std::nullopt;
}

}  // namespace yonder
