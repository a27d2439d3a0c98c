#pragma once

#include "support/expectations.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/features/plant_shapes.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {

/// Bare, level ground, `height` blocks above the sea.
inline WorldSettings plainAt(float height) {
    WorldSettings settings = loadWorld("classic");
    settings.height.amplitude = settings.trees.density = settings.villages.chance = 0;
    settings.sea.level = -height;
    return settings;
}

/// Throws if there is none.
inline BlockPos nearest(const Landscape& land, std::string_view what, ColumnPos from = {}) {
    return findNearest(land, parseSearchTarget(what), from).value();
}

struct RootedPlant {
    BlockPos root;
    const PlantShape* shape;
};

inline std::vector<RootedPlant> plantsOf(const Survey& survey) {
    std::vector<RootedPlant> plants;
    for (const PlacedFeature& feature : survey.features) {
        if (const auto* shape = dynamic_cast<const PlantShape*>(feature.model.get()))
            plants.push_back({feature.base, shape});
    }
    return plants;
}

/// Compares what a chunk shares with the seven beyond its upper corner: faces, edges and the corner itself.
inline bool bordersMatch(const Terrain& terrain, ChunkKey key) {
    const Chunk chunk = terrain.generate(key);
    for (int side = 1; side < 8; ++side) {
        const int dx = side & 1, dy = side >> 1 & 1, dz = side >> 2;
        const Chunk other = terrain.generate({key.x + dx, key.y + dy, key.z + dz, key.level});
        for (int z = dz * kChunkSize - 1; z <= kChunkSize; ++z) {
            for (int x = dx * kChunkSize - 1; x <= kChunkSize; ++x) {
                for (int y = dy * kChunkSize - 1; y <= kChunkSize; ++y) {
                    if (chunk.at(x, y, z) != other.at(x - dx * kChunkSize, y - dy * kChunkSize, z - dz * kChunkSize))
                        return false;
                }
            }
        }
    }
    return true;
}

}  // namespace yonder
