#include "yonder/engine/spawn.hpp"

#include <algorithm>
#include <optional>

#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/travel/nearby_blocks.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

constexpr int kSpawnRings = 16;
constexpr std::array<std::int64_t, 4> kSpawnSteps{3, 24, 192, 1536};

/// The dry places of a grid around `middle`, the nearest first.
std::vector<ColumnPos> dryPlacesAround(const Landscape& land, ColumnPos middle, std::int64_t step) {
    constexpr int kSide = 2 * kSpawnRings + 1;
    const ColumnPos first{middle.x - kSpawnRings * step, middle.z - kSpawnRings * step};
    const Surfaces heights = sampleSurfaces(land, {{first.x, first.z}, {kSide, kSide}, step});
    std::vector<ColumnPos> places;
    for (int i = 0; i < kSide * kSide; ++i) {
        if (heights.water[i] <= heights.ground[i])
            places.push_back({first.x + i % kSide * step, first.z + i / kSide * step});
    }
    const auto range = [&](ColumnPos at) {
        return (at.x - middle.x) * (at.x - middle.x) + (at.z - middle.z) * (at.z - middle.z);
    };
    std::stable_sort(places.begin(), places.end(), [&](ColumnPos a, ColumnPos b) { return range(a) < range(b); });
    return places;
}

bool isClear(NearbyBlocks& blocks, BlockPos from, int height) {
    for (int up = 0; up < height; ++up) {
        if (blocks.at({from.x, from.y + up, from.z}) != Block::Air) return false;
    }
    return true;
}

/// Whether a body can stand here, and reach each neighbouring column by at most one step up or down.
bool canStandAt(const BlockTable& table, NearbyBlocks& blocks, BlockPos feet) {
    const auto isFirm = [&](BlockPos place) { return table[blocks.at(place)].kinds.stopsBodies; };
    if (!isFirm({feet.x, feet.y - 1, feet.z}) || !isClear(blocks, feet, 3)) return false;
    for (std::int64_t z = feet.z - 1; z <= feet.z + 1; ++z) {
        for (std::int64_t x = feet.x - 1; x <= feet.x + 1; ++x) {
            if (!isFirm({x, feet.y - 2, z}) || !isClear(blocks, {x, feet.y + 1, z}, 2)) return false;
        }
    }
    return true;
}

}  // namespace

BlockPos spawnNear(const std::shared_ptr<const Terrain>& terrain, ColumnPos place) {
    constexpr std::size_t kTries = 64;  // For each of kSpawnSteps.
    constexpr int kAboveAnyTree = 40;
    constexpr std::int64_t kInside = kHorizontalLimit - 2 * kSpawnRings * kSpawnSteps.back();
    const ColumnPos middle{std::clamp(place.x, -kInside, kInside), std::clamp(place.z, -kInside, kInside)};
    NearbyBlocks blocks(terrain);
    for (const std::int64_t step : kSpawnSteps) {
        std::vector<ColumnPos> places = dryPlacesAround(terrain->land(), middle, step);
        places.resize(std::min(places.size(), kTries));
        std::optional<BlockPos> sheltered;
        for (const ColumnPos tried : places) {
            const BlockPos feet{tried.x, surfaceAt(terrain->land(), tried).standing(), tried.z};
            if (!canStandAt(terrain->blocks(), blocks, feet)) continue;
            if (isClear(blocks, feet, kAboveAnyTree)) return feet;
            if (!sheltered) sheltered = feet;
        }
        if (sheltered) return *sheltered;
    }
    return {place.x, surfaceAt(terrain->land(), place).standing(), place.z};
}

}  // namespace yonder
