#include "yonder/stream/stack_builder.hpp"

#include <cmath>

#include "yonder/base/shaping.hpp"
#include "yonder/base/system.hpp"
#include "yonder/terrain/ground/carving_rules.hpp"
#include "yonder/terrain/land/foliage_tone.hpp"

namespace yonder {
namespace {

constexpr int kLastLevelWithNooks = 1;

/// The nearest 16-bit float. What is too small for a normal one becomes 0, and what is too large the largest.
std::uint16_t toHalf(float value) {
    constexpr float kSmallest = 0x1p-14F, kLargest = 65504;
    constexpr std::uint32_t kRebias = (127 - 15) << 23, kRounding = 1 << 12;
    const float size = std::min(std::abs(value), kLargest);
    const std::uint32_t magnitude = size < kSmallest ? 0 : (bitsOf(size) - kRebias + kRounding) >> 13;
    return static_cast<std::uint16_t>(magnitude | (value < 0 ? 0x8000U : 0U));
}

SurfaceMap mapSurface(const Survey& survey, float caveDepth) {
    // The wall of a fall is too sheer for the map, and would be lit as the inside of a cave.
    constexpr float kBesideFalls = 22, kSheer = 8;
    SurfaceMap map;
    for (int z = 0; z < SurfaceMap::kSide; ++z) {
        for (int x = 0; x < SurfaceMap::kSide; ++x) {
            const int index = (2 * z + 1) * Survey::kSide + 2 * x + 1;
            const Column& column = survey.columns[index];
            // A column's own slope looks forward. With that of the column before, it is centred.
            const float slopeX = (column.ground.slopeX + survey.columns[index - 1].ground.slopeX) * 0.5F;
            const float slopeZ = (column.ground.slopeZ + survey.columns[index - Survey::kSide].ground.slopeZ) * 0.5F;
            const float opening = column.opening * caveDepth * caveDepth / (caveDepth + 350);
            float daylight = column.ground.height - column.cliffs - opening;
            if (column.water.shore < kBesideFalls && column.water.gradient > 0) {
                const float foot =
                    survey.leastAround(2 * x + 1, 2 * z + 1, [](const Column& other) { return other.ground.height; });
                if (daylight - foot > kSheer * static_cast<float>(survey.key.voxelSize())) daylight = foot;
            }
            map.openings[z * SurfaceMap::kSide + x] = static_cast<std::uint8_t>(
                std::clamp(std::min(opening, column.ground.height - column.cliffs), 0.0F, 255.0F));
            map.texels[z * SurfaceMap::kSide + x] = {
                toHalf(column.ground.height > 0 ? std::max(daylight, 0.0F) : column.ground.height), toHalf(slopeX),
                toHalf(slopeZ), toHalf(std::clamp(foliageTone(column), -1.0F, 1.0F))};
        }
    }
    return map;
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
                const Column& column = survey.columns[(z + 1) * Survey::kSide + x + 1];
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
    std::size_t count = mesh.quads.size();
    for (const std::vector<Quad>& side : plugs) count += side.size();
    return count;
}

std::size_t BuiltStack::quadCount() const {
    std::size_t count = 0;
    for (const BuiltChunk& chunk : chunks) count += chunk.quadCount();
    return count;
}

std::optional<BuiltStack> buildStack(const Terrain& terrain, StackKey key, Caves caves, Fingerprinter fingerprint,
                                     const std::atomic<bool>& cancelled) {
    const Survey survey = terrain.surveyWith(key, caves);
    BuiltStack stack;
    stack.key = key;
    stack.caves = caves;
    stack.surface = mapSurface(survey, terrain.settings().caves.depth);
    stack.water = mapWater(survey);
    stack.bedrock = bedrockOf(survey, terrain.settings());
    stack.pool = largestPool(survey);
    stack.lowestOpen = survey.lowestOpen * key.voxelSize();
    stack.highestFace = (survey.highestSolid + 1) * key.voxelSize();

    Chunk& blocks = os::threadScratch<Chunk>();
    for (std::int64_t y = survey.lowestChunk(); y <= survey.highestChunk(); ++y) {
        if (cancelled) return std::nullopt;
        terrain.fill(survey, y, blocks);
        // The shaders find the water for themselves. Shaded corners cannot be made out from
        // afar, and would cost two fifths of the quads.
        Mesh mesh = meshChunk(blocks, {.occlusion = key.level <= kLastLevelWithNooks, .water = false, .caps = true});
        BuiltChunk chunk{y, 0, std::move(mesh), plugCaves(survey, y, blocks)};
        if (chunk.quadCount() == 0 && !stack.chunks.empty()) continue;
        chunk.fingerprint = fingerprint(blocks);
        stack.chunks.push_back(std::move(chunk));
    }
    return stack;
}

}  // namespace yonder
