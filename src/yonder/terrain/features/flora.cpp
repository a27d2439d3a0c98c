#include "yonder/terrain/features/flora.hpp"

#include "yonder/noise/noise.hpp"
#include "yonder/terrain/biomes/woods.hpp"

namespace yonder {
namespace {

struct Flora {
    float share;  ///< The share of the tree noise's peaks that bear a plant.
    std::array<Species, 8> species;
};

Flora floraOfBiome(const Column& column) {
    using enum Species;
    const LandSurface& surface = column.upper();
    if (surface.top == Block::Air || surface.slopeSquared() > 1.3F || surface.height < 0.5F) return {};
    const float damp = smoothStep(-0.25F, 0.3F, column.moisture - column.detail * 0.7F);
    switch (surface.biome) {
        case Biome::Meadow: return {0.02F + 0.09F * damp * damp, {Oak, Oak, Oak, Birch, Bush, Bush, Bush, Boulder}};
        case Biome::Forest:
            if (surface.temperature < 0.06F)
                return {0.85F * damp, {Maple, Maple, Maple, Birch, Birch, Spruce, Spruce, Oak}};
            return {0.9F * damp, {Oak, Oak, Oak, Oak, Oak, Oak, Birch, Birch}};
        case Biome::Taiga:
            return {(0.15F + 0.75F * damp) * smoothStep(-0.6F, -0.3F, surface.temperature),
                    {Spruce, Spruce, Spruce, Spruce, Spruce, Spruce, Spruce, Spruce}};
        case Biome::Savanna: return {0.07F, {Acacia, Acacia, Acacia, Acacia, Acacia, Bush, Bush, Boulder}};
        case Biome::Swamp: return {0.45F, {Willow, Willow, Willow, Willow, Willow, Oak, Bush, Bush}};
        case Biome::Alpine: return {0.04F, {Boulder, Boulder, Boulder, Boulder, Boulder, Boulder, Spruce, Spruce}};
        case Biome::Desert:
        case Biome::Mesa: return {0.05F, {Cactus, Cactus, Cactus, Cactus, Cactus, Cactus, Cactus, Cactus}};
        default: return {};
    }
}

/// Trees stand in hedges, and here and there on the grass. Orchards have their own.
Flora floraOfFarmland(const Column& column) {
    using enum Species;
    const LandUse use = column.works.use;
    const float share = use == LandUse::Hedge     ? 0.9F
                        : use == LandUse::Common  ? 0.25F
                        : use == LandUse::Pasture ? 0.025F
                                                  : 0;
    const Species tree = column.ground.biome == Biome::Savanna ? Acacia
                         : column.ground.temperature < -0.25F  ? Spruce
                                                               : Oak;
    return {share, {tree, tree, tree, tree, tree, tree, Birch, Birch}};
}

bool isAtWater(const Column& column) {
    return column.water.cover > 0 || column.water.shore < 2;
}

bool bearsWoods(const Column& column) {
    return !column.hasIsland() && !isAtWater(column);
}

Flora floraOf(const Column& column) {
    constexpr float kMostOnBanks = 0.07F;
    if (column.hasIsland()) return floraOfBiome(column);
    if (column.cleared || isAtWater(column)) return {};
    if (column.works.use != LandUse::Wild) return floraOfFarmland(column);
    Flora flora = floraOfBiome(column);
    flora.share = mix(flora.share, std::min(flora.share, kMostOnBanks), column.water.meadow);
    return flora;
}

/// The plants that stand outside woods. A world with forests has more candidate places, so this thins them, and its
/// woods have their own trees.
Flora loneFlora(const Column& column, const WorldSettings& settings) {
    using enum Species;
    constexpr float kThinning = 0.3F;
    Flora flora = floraOf(column);
    if (!settings.forest.enabled) return flora;
    if (!column.hasIsland() && (column.ground.biome == Biome::Forest || column.ground.biome == Biome::Taiga))
        flora = {flora.share > 0 ? 0.5F : 0, {Bush, Bush, Bush, Bush, Bush, Bush, Boulder, Boulder}};
    flora.share *= kThinning;
    return flora;
}

}  // namespace

const PlantShape& treeOfTheWood(const Column& column, const WorldSettings& settings, std::uint32_t hash, bool giant) {
    using enum Species;
    constexpr float kMixing = 0.09F, kBirches = 0.21F, kMaples = -0.3F, kFullGrown = 0.75F;
    // Trees grow in stands of one kind, which mingle at their edges.
    const float stand = column.stand + (static_cast<float>(hash >> 4 & 15) / 7.5F - 1) * kMixing;
    const float temperature = column.ground.temperature;
    const bool conifer = temperature + stand * 0.5F < mix(-0.75F, 0.55F, settings.forest.conifers);
    // Trees shrink towards the tree line.
    const float vigour = kBelowTreeLine(temperature) / kFullGrown;
    if (vigour < 1) return plantShape(conifer ? Spruce : Birch, static_cast<std::uint32_t>(vigour * 12) + hash % 4);
    if (giant) return plantShape(conifer ? OldFir : OldOak, hash);
    const Species broadleaf = stand > kBirches ? TallBirch : stand < kMaples ? TallMaple : Beech;
    if (column.woods < 0.6F) return plantShape(conifer ? Spruce : broadleaf == TallBirch ? Birch : Oak, hash | 8);
    return plantShape(conifer ? Fir : broadleaf, hash);
}

Block canopyOver(const Column& column, float peakDensity, const WorldSettings& settings, float chance) {
    // A crown hides more ground than it stands over, because distant land is seen from the side.
    constexpr float kCrownArea = 105;
    if (!column.canHoldPlants()) return Block::Air;
    if (settings.forest.enabled) {
        // Lone trees would be specks, so the edge of a wood is drawn sharper than it is.
        const bool wooded = bearsWoods(column) && column.woods > mix(0.2F, 0.5F, chance);
        constexpr std::uint32_t kTypical = 0x78;
        return wooded ? treeOfTheWood(column, settings, kTypical).leaves : Block::Air;
    }
    const Flora flora = floraOf(column);
    const float cover = std::min(saturate(flora.share * settings.trees.density) * peakDensity * kCrownArea, 0.92F);
    if (chance >= cover) return Block::Air;
    const PlantShape& shape = plantShape(flora.species[static_cast<std::size_t>(chance / cover * 7.999F)], 0);
    return shape.height > 4 ? shape.leaves : Block::Air;
}

float treeCover(const Column& column, float peakDensity, const WorldSettings& settings) {
    // A crown's area in square blocks, and the places for a tree in each square block.
    constexpr float kCrownFromAbove = 45, kPlacesInAForest = 1.0F / 64;
    if (!column.canHoldPlants()) return 0;
    const Flora flora = loneFlora(column, settings);
    const auto trees = std::count_if(flora.species.begin(), flora.species.end(), [](Species species) {
        return species != Species::Bush && species != Species::Boulder && species != Species::Cactus;
    });
    const float lone = saturate(flora.share * settings.trees.density) * static_cast<float>(trees) / 8 *
                       (settings.forest.enabled ? kPlacesInAForest : peakDensity) * kCrownFromAbove;
    return saturate(lone + (bearsWoods(column) ? column.woods : 0));
}

const PlantShape* choosePlant(const Column& column, const WorldSettings& settings, std::uint32_t hash) {
    constexpr float kClosed = 0.92F;
    if (!column.canHoldPlants()) return nullptr;
    if (bearsWoods(column) && toUnit(hash) < column.woods * kClosed) return &treeOfTheWood(column, settings, hash);
    const Flora flora = loneFlora(column, settings);
    // Low values of the hash have already been used for the trees of a wood.
    const float roll = settings.forest.enabled ? 1 - toUnit(hash) : toUnit(hash);
    if (roll >= flora.share * settings.trees.density) return nullptr;
    return &plantShape(flora.species[hash >> 4 & 7], hash);
}

}  // namespace yonder
