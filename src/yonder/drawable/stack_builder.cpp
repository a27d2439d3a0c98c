#include "yonder/drawable/stack_builder.hpp"

#include "yonder/base/system.hpp"
#include "yonder/noise/wide.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/ground/carving_rules.hpp"

namespace yonder {
namespace {

/// Makes one of blocks that look alike from afar, so that their faces merge.
void simplify(std::span<Block> voxels, int level) {
    const Block earth = level > 0 ? Block::Grass : Block::Dirt;
    wideLoop(0, voxels.size(), [earth, blocks = voxels.data()](std::size_t i) {
        const Block block = blocks[i] == Block::Dirt ? earth : blocks[i];
        blocks[i] = isGreyRock(block) ? Block::Stone : block;
    });
}

Bedrock bedrockOf(const Survey& survey, const WorldSettings& settings) {
    const int level = survey.key.level;
    const CaveBands caveBand(settings, level, survey.caves);
    Bedrock bedrock;
    for (int square = 0; square < Bedrock::kSide * Bedrock::kSide; ++square) {
        const int across = square % Bedrock::kSide, down = square / Bedrock::kSide;
        float lowest = 1e9F;
        int carved = INT32_MAX;
        for (int z = Bedrock::edgeOf(down); z < Bedrock::edgeOf(down + 1); ++z) {
            for (int x = Bedrock::edgeOf(across); x < Bedrock::edgeOf(across + 1); ++x) {
                const Column& column = survey.columnAt(x, z);
                lowest = std::min(lowest, column.ground.height);
                for (const IndexRange band : {caveBand(column), cliffBand(column, level)})
                    carved = band.first < band.end ? std::min(carved, band.first) : carved;
            }
        }
        // A bed may lie one voxel lower than its height says.
        bedrock.tops[square] =
            static_cast<float>(std::min(voxelAbove(lowest, level) - 1, carved) * survey.key.voxelSize());
    }
    return bedrock;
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

std::optional<BuiltStack> buildStack(const Terrain& terrain, const Survey& survey, Fingerprinter fingerprint,
                                     const std::atomic<bool>& cancelled) {
    const StackKey key = survey.key;
    const Caves caves = survey.caves;
    BuiltStack stack;
    stack.key = key;
    stack.caves = caves;
    stack.surface = mapSurface(terrain.land(), survey);
    stack.water = mapWater(survey);
    stack.bedrock = bedrockOf(survey, terrain.settings());
    stack.pool = largestPool(survey);
    stack.lowestOpen = survey.lowestOpen * key.voxelSize();
    stack.highestFace = (survey.highestSolid + 1) * key.voxelSize();

    const bool isClose = key.level == 0 && caves == Caves::All;
    Chunk& blocks = os::threadScratch<Chunk>();
    for (std::int64_t y = survey.lowestChunk(); y <= survey.highestChunk(); ++y) {
        if (cancelled) return std::nullopt;
        terrain.fill(survey, y, blocks);
        const std::uint64_t print = fingerprint(blocks);
        if (!isClose && !blocks.uniform()) simplify(blocks.edit(), key.level);
        // The shaders find the water for themselves. Shaded corners cannot be made out from afar, and would cost two
        // fifths of the quads.
        Mesh mesh = meshChunk(blocks, {.occlusion = isClose, .water = false, .caps = true});
        BuiltChunk chunk{y, print, std::move(mesh), plugCaves(survey, y, blocks)};
        if (isClose) chunk.sprigs = scatterSprigs(terrain.settings(), survey, y, blocks);
        if (chunk.quadCount() == 0 && !stack.chunks.empty()) continue;
        stack.chunks.push_back(std::move(chunk));
    }
    return stack;
}

}  // namespace yonder
