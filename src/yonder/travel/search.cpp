#include "yonder/travel/search.hpp"

#include <fmt/format.h>

#include <cmath>

#include "yonder/base/text.hpp"
#include "yonder/terrain/features/villages.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

/// Keeps the nearest of the places that it is offered, within a radius and within the world.
struct Nearest {
    ColumnPos from;
    double distance;
    std::optional<BlockPos> place;

    [[nodiscard]] double away(ColumnPos to) const {
        // Not hypot, which would break ties differently from one system to the next.
        const auto x = static_cast<double>(to.x - from.x), z = static_cast<double>(to.z - from.z);
        return std::sqrt(x * x + z * z);
    }

    [[nodiscard]] bool wants(ColumnPos candidate) const {
        return std::max(std::abs(candidate.x), std::abs(candidate.z)) <= kHorizontalLimit &&
               away(candidate) <= distance;
    }

    void offer(BlockPos candidate) {
        if (!wants(candidate.column())) return;
        distance = away(candidate.column());
        place = candidate;
    }
};

void offerBiome(const Landscape& land, Biome biome, std::int64_t radius, Nearest& nearest) {
    constexpr int kHalf = 128;
    const std::int64_t step = radius / kHalf;
    std::vector<ColumnPos> row(2 * kHalf + 1);
    for (int z = -kHalf; z <= kHalf; ++z) {
        for (int x = -kHalf; x <= kHalf; ++x) row[x + kHalf] = {nearest.from.x + x * step, nearest.from.z + z * step};
        const std::vector<Column> columns = land.columns(row);
        for (std::size_t i = 0; i < row.size(); ++i) {
            const bool possible = columns[i].upper().biome == biome || columns[i].ground.biome == biome;
            if (!possible || !nearest.wants(row[i])) continue;
            if (const Surface surface = surfaceAt(land, row[i]); surface.biome == biome)
                nearest.offer({row[i].x, surface.y, row[i].z});
        }
    }
}

}  // namespace

std::vector<std::string_view> searchableNames() {
    std::vector<std::string_view> names(1 + kBiomeNames.size(), "village");
    std::copy(kBiomeNames.begin(), kBiomeNames.end(), names.begin() + 1);
    return names;
}

Sought parseSought(std::string_view name) {
    const std::size_t choice = parseChoice("the thing to find", name, searchableNames());
    return {choice == 0 ? std::nullopt : std::optional(static_cast<Biome>(choice - 1))};
}

std::optional<BlockPos> findNearest(const Landscape& land, Sought what, ColumnPos from,
                                    const std::function<void()>& checkpoint) {
    for (std::int64_t radius = 128; radius <= kSearchRadius; radius *= 2) {
        checkpoint();
        Nearest nearest{from, static_cast<double>(radius), std::nullopt};
        if (what.biome) {
            offerBiome(land, *what.biome, radius, nearest);
        } else {
            for (const Village& village : villagesIn(land, Area{from, from}.grown(radius)))
                nearest.offer(village.centre);
        }
        if (nearest.place) return nearest.place;
    }
    return std::nullopt;
}

std::string describeNoneFound(Sought what, ColumnPos from) {
    return fmt::format("found no {} within {} blocks of {},{}", what.name(), kSearchRadius, from.x, from.z);
}

}  // namespace yonder
