#include "yonder/drawable/sprigs.hpp"

#include <optional>

#include "yonder/terrain/relief/layers.hpp"

namespace yonder {
namespace {

struct Patches {
    float lush, bloom;  ///< Noises a few dozen blocks wide, which say where plants and flowers grow thickly.
};

/// Chooses the plant, if any, that is drawn on a block of ground. `roll` is uniform in [0, 1).
std::optional<SprigKind> coverOn(const BlockType& type, const Column& column, Patches patches, float roll) {
    using enum SprigKind;
    const Block ground = type.like;
    std::optional<SprigKind> chosen;
    const auto grows = [&](float share, SprigKind kind) {
        if (!chosen && roll < share) chosen = kind;
        roll -= std::max(share, 0.0F);
    };
    const LandSurface& deck = column.upper();
    const bool byWater = deck.biome == Biome::Swamp ? deck.height < 1.5F
                                                    : column.water.shore < 3 || (column.inland && deck.height < 1.2F);
    if (byWater && deck.temperature > -0.4F && column.water.gradient < 0.03F) grows(0.2F + patches.lush * 2, Reeds);
    const bool isDry = deck.biome == Biome::Savanna, isShaded = ground == Block::Podzol || column.woods > 0.5F;
    if (ground == Block::Sand || ground == Block::RedSand) {
        if (deck.biome == Biome::Desert || deck.biome == Biome::Mesa) grows(0.03F + patches.lush * 0.1F, Scrub);
    } else if (type.kinds.crop) {
        if (ground != Block::Furrows)
            chosen = ground == Block::Wheat ? TallGrass : ground == Block::Crops ? Fern : Grass;
    } else if (ground == Block::Grass || ground == Block::Podzol) {
        if (isDry) grows(0.03F, Scrub);
        if (isShaded || deck.biome == Biome::Forest || deck.biome == Biome::Taiga)
            grows((isShaded ? 0.2F : 0.06F) + patches.lush * 0.7F, Fern);
        if (!isDry && !isShaded) grows(std::clamp(patches.bloom * 1.3F - 0.08F, 0.008F, 0.3F), Flowers);
        if (!isShaded && deck.biome != Biome::Alpine)
            grows(std::min((isDry ? 0.3F : -0.05F) + patches.lush * 1.5F, 0.45F), TallGrass);
        grows(ground == Block::Podzol ? 0.3F : 0.85F, Grass);
    }
    return chosen;
}

void scatterCover(const BlockTable& table, std::uint64_t seed, const Survey& survey, std::int64_t bottom,
                  const Chunk& blocks, std::vector<Sprig>& sprigs) {
    const ColumnPos origin = survey.key.origin();
    const auto sample = [&](int which, float wavelength) {
        std::vector<float> values(kChunkSize * kChunkSize);
        Noise(deriveSeed(seed, which), {.octaves = 2, .wavelength = wavelength})
            .fill(Grid<2>{{origin.x, origin.z}, {kChunkSize, kChunkSize}}, values);
        return values;
    };
    const std::vector<float> lush = sample(0, 19), bloom = sample(1, 31), hue = sample(2, 67);
    for (int i = 0; i < kChunkSize * kChunkSize; ++i) {
        const int x = i % kChunkSize, z = i / kChunkSize;
        const Column& column = survey.columnAt(x, z);
        const std::int64_t y = voxelAbove(column.upper().height, 0) - bottom;
        if (y < 0 || y >= kChunkSize || blocks.at(x, static_cast<int>(y), z) != Block::Air) continue;
        const Block ground = blocks.at(x, static_cast<int>(y) - 1, z);
        const std::uint32_t hash = worldHash<2>(seed, {origin.x + x, origin.z + z});
        const BlockType& type = table[ground];
        const auto kind = type.kinds.holdsRoots || type.kinds.crop
                              ? coverOn(type, column, {lush[i], bloom[i]}, toUnit(hash))
                              : std::nullopt;
        if (!kind) continue;
        // A slow noise picks the flowers' colour, so that those of one colour grow together.
        const int form = kind == SprigKind::Flowers ? floorToInt(hue[i] * 6 + static_cast<float>(hash >> 8 & 3) / 5)
                                                    : static_cast<int>(hash >> 8 & 3);
        // Each plant is two crossed cards. The low four bits of `random` turn a card, in sixteenths of a half turn.
        for (const unsigned turn : {0U, 8U}) {
            sprigs.push_back(
                {static_cast<std::uint32_t>(Chunk::index(x, static_cast<int>(y), z)), *kind,
                 kind == SprigKind::Scrub || type.kinds.crop || type.like == Block::Grass ? ground : Block::Grass,
                 static_cast<std::uint8_t>(form & 3), static_cast<std::uint8_t>(hash ^ turn)});
        }
    }
}

/// Adds tufts to blocks of leaves that touch the air. A block on an edge of its tree shows in the outline, so it always
/// gets one.
void scatterTufts(const BlockTable& table, std::uint64_t seed, const Survey& survey, std::int64_t bottom,
                  const Chunk& blocks, std::vector<Sprig>& sprigs) {
    const ColumnPos origin = survey.key.origin();
    const std::span<const Block> voxels = blocks.voxels();
    for (int column = 0; column < kChunkSize * kChunkSize; ++column) {
        const int x = column % kChunkSize, z = column / kChunkSize;
        const std::int64_t ground = survey.columnAt(x, z).groundVoxel(0) - bottom;
        for (auto y = static_cast<int>(std::clamp<std::int64_t>(ground - 8, 0, kChunkSize)); y < kChunkSize; ++y) {
            const std::size_t index = Chunk::index(x, y, z);
            const BlockType& type = table[voxels[index]];
            if (!type.kinds.foliage) continue;
            int open = 0;
            for (const std::size_t step : {1, Chunk::kPadded, Chunk::kPadded * Chunk::kPadded})
                open += (voxels[index - step] == Block::Air ? 1 : 0) + (voxels[index + step] == Block::Air ? 1 : 0);
            const std::uint32_t hash = worldHash<3>(seed, {origin.x + x, bottom + y, origin.z + z});
            if (toUnit(hash) * 1.8F >= static_cast<float>(open) - 0.2F) continue;
            sprigs.push_back({static_cast<std::uint32_t>(index),
                              type.like == Block::Needles ? SprigKind::Needles : SprigKind::Leaves, voxels[index],
                              static_cast<std::uint8_t>(hash >> 8 & 3), static_cast<std::uint8_t>(hash)});
        }
    }
}

}  // namespace

std::vector<Sprig> scatterSprigs(const Terrain& terrain, const Survey& survey, std::int64_t y, const Chunk& blocks) {
    std::vector<Sprig> sprigs;
    if (blocks.uniform()) return sprigs;
    const std::uint64_t seed = seedFor(terrain.settings(), "sprigs");
    scatterCover(terrain.blocks(), seed, survey, y * kChunkSize, blocks, sprigs);
    if (!survey.features.empty() || survey.hasWorks)
        scatterTufts(terrain.blocks(), seed, survey, y * kChunkSize, blocks, sprigs);
    return sprigs;
}

}  // namespace yonder
