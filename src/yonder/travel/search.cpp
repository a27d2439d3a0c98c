#include "yonder/travel/search.hpp"

#include <fmt/format.h>

#include <cmath>

#include "yonder/base/text.hpp"
#include "yonder/terrain/features/villages.hpp"
#include "yonder/travel/landmarks.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

/// Keeps the nearest of the places that it is offered, within a radius and within the world.
struct Nearest {
    ColumnPos from;
    double distance;
    std::optional<BlockPos> place;
    const std::function<void()>& checkpoint;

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

constexpr int kHalf = 128;  // Of the samples along one side of a search.

void offerIfItHas(const Landscape& land, Biome biome, ColumnPos place, Nearest& nearest) {
    if (!nearest.wants(place)) return;
    nearest.checkpoint();
    if (const Surface surface = surfaceAt(land, place); surface.biome == biome)
        nearest.offer({place.x, surface.y, place.z});
}

bool mayHave(const Column& column, Biome biome) {
    return column.upper().biome == biome || column.ground.biome == biome;
}

/// In drained land, each far-flung sample would need finest tiles of its own, which takes minutes. So a coarse map
/// proposes places, and only the nearest of those are looked at.
void offerBiomeFromAfar(const Landscape& land, Biome biome, std::int64_t step, Nearest& nearest) {
    constexpr int kSide = 2 * kHalf + 1;
    constexpr std::size_t kMostTried = 128;
    const ColumnPos first{nearest.from.x - kHalf * step, nearest.from.z - kHalf * step};
    const std::vector<Column> columns = land.columns({{first.x, first.z}, {kSide, kSide}, step}, levelForStep(step));
    std::vector<ColumnPos> places;
    for (int i = 0; i < kSide * kSide; ++i) {
        if (mayHave(columns[i], biome)) places.push_back({first.x + i % kSide * step, first.z + i / kSide * step});
    }
    std::stable_sort(places.begin(), places.end(),
                     [&](ColumnPos a, ColumnPos b) { return nearest.away(a) < nearest.away(b); });
    // Those within half the radius were tried at a finer step.
    std::erase_if(places, [&](ColumnPos place) { return nearest.away(place) < nearest.distance / 2; });
    for (std::size_t i = 0; i < std::min(places.size(), kMostTried) && !nearest.place; ++i)
        offerIfItHas(land, biome, places[i], nearest);
}

void offerBiome(const Landscape& land, Biome biome, std::int64_t radius, Nearest& nearest) {
    constexpr std::int64_t kLongestFineStep = 4;
    const std::int64_t step = radius / kHalf;
    if (land.drainage() != nullptr && step > kLongestFineStep) return offerBiomeFromAfar(land, biome, step, nearest);
    std::vector<ColumnPos> row(2 * kHalf + 1);
    for (int z = -kHalf; z <= kHalf; ++z) {
        nearest.checkpoint();
        for (int x = -kHalf; x <= kHalf; ++x) row[x + kHalf] = {nearest.from.x + x * step, nearest.from.z + z * step};
        const std::vector<Column> columns = land.columns(row);
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (mayHave(columns[i], biome)) offerIfItHas(land, biome, row[i], nearest);
        }
    }
}

/// The network says where water should be. The column there has the last word.
void offerWater(const Landscape& land, const std::vector<ColumnPos>& places, bool lake, Nearest& nearest) {
    for (const ColumnPos place : places) {
        if (!nearest.wants(place)) continue;
        const Column column = land.column(place);
        if (column.water.stands && column.water.isLake == lake) nearest.offer({place.x, column.waterVoxel(0), place.z});
    }
}

void offerPeaks(const Landscape& land, std::int64_t radius, Nearest& nearest) {
    std::vector<ColumnPos> peaks = peaksAround(land, nearest.from, radius);
    std::erase_if(peaks, [&](ColumnPos peak) { return !nearest.wants(peak); });
    for (const ColumnPos peak : peaks) {
        const ColumnPos summit = summitNear(land, peak);
        nearest.offer({summit.x, surfaceAt(land, summit).y, summit.z});
    }
}

/// A region at a time: where few have a village, the widest search lays out a quarter of a million.
void offerVillages(const Landscape& land, std::int64_t radius, Nearest& nearest) {
    const int spacing = land.settings().villages.spacing;
    const Area area = Area{nearest.from, nearest.from}.grown(radius);
    for (std::int64_t z = floorDiv(area.min.z, spacing); z <= floorDiv(area.max.z, spacing); ++z) {
        for (std::int64_t x = floorDiv(area.min.x, spacing); x <= floorDiv(area.max.x, spacing); ++x) {
            const Area region{{x * spacing, z * spacing}, {(x + 1) * spacing - 1, (z + 1) * spacing - 1}};
            const ColumnPos closest{std::clamp(nearest.from.x, region.min.x, region.max.x),
                                    std::clamp(nearest.from.z, region.min.z, region.max.z)};
            if (!nearest.wants(closest)) continue;
            nearest.checkpoint();
            for (const Village& village : villagesIn(land, region)) nearest.offer(village.centre);
        }
    }
}

void offerLandmark(const Landscape& land, Landmark landmark, std::int64_t radius, Nearest& nearest) {
    switch (landmark) {
        case Landmark::Lake: return offerWater(land, lakesAround(land, nearest.from, radius), true, nearest);
        case Landmark::Waterfall: return offerWater(land, fallsAround(land, nearest.from, radius), false, nearest);
        case Landmark::Peak: return offerPeaks(land, radius, nearest);
        case Landmark::Village: return offerVillages(land, radius, nearest);
    }
}

}  // namespace

std::string_view Sought::name() const {
    if (const auto* biome = std::get_if<Biome>(&kind)) return kBiomeNames[static_cast<std::size_t>(*biome)];
    return kLandmarkNames[static_cast<std::size_t>(std::get<Landmark>(kind))];
}

std::vector<std::string_view> searchableNames() {
    std::vector<std::string_view> names(kLandmarkNames.begin(), kLandmarkNames.end());
    for (const std::string_view biome : kBiomeNames) {
        if (std::find(names.begin(), names.end(), biome) == names.end()) names.push_back(biome);
    }
    return names;
}

Sought parseSought(std::string_view name) {
    const std::vector<std::string_view> names = searchableNames();
    const std::size_t choice = parseChoice("the thing to find", name, names);
    if (choice < kLandmarkNames.size()) return {static_cast<Landmark>(choice)};
    return {static_cast<Biome>(std::find(kBiomeNames.begin(), kBiomeNames.end(), names[choice]) - kBiomeNames.begin())};
}

std::optional<BlockPos> findNearest(const Landscape& land, Sought what, ColumnPos from,
                                    const std::function<void()>& checkpoint) {
    for (std::int64_t radius = 128; radius <= kSearchRadius; radius *= 2) {
        checkpoint();
        Nearest nearest{from, static_cast<double>(radius), std::nullopt, checkpoint};
        if (const auto* biome = std::get_if<Biome>(&what.kind)) {
            offerBiome(land, *biome, radius, nearest);
        } else {
            offerLandmark(land, std::get<Landmark>(what.kind), radius, nearest);
        }
        if (nearest.place) return nearest.place;
    }
    return std::nullopt;
}

std::string describeNoneFound(Sought what, ColumnPos from) {
    return fmt::format("found no {} within {} blocks of {},{}", what.name(), kSearchRadius, from.x, from.z);
}

}  // namespace yonder
