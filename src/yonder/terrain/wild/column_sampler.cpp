#include "yonder/terrain/wild/column_sampler.hpp"

#include "yonder/terrain/wild/wild_columns.hpp"

namespace yonder {

std::vector<Column> ColumnSampler::sample(const Places& places, int level, SampleCache cache, Stencil stencil) const {
    LandSamples samples = sampleWildLand(topography_, places, level, cache);
    std::vector<Column> columns = makeColumns(settings(), samples, stencil);
    build(samples, stencil, columns);
    return columns;
}

std::vector<Column> ColumnSampler::columns(const Grid<2>& grid, int level, SampleCache cache) const {
    if (grid.size[0] == 0 || grid.size[1] == 0) return {};
    // The extra rows and columns to the north and west.
    const int before = topography_.relief().hasValleys() ? 1 : 0;
    const Grid<2> wider{{grid.origin[0] - before * grid.step, grid.origin[1] - before * grid.step},
                        {grid.size[0] + before + 1, grid.size[1] + before + 1},
                        grid.step};
    const std::size_t width = grid.size[0], stride = wider.size[0], first = before * (stride + 1);
    const std::size_t end = first + (grid.size[1] - 1) * stride + width;
    const Stencil stencil{first, end, width, stride, 1, stride, SIZE_MAX, 0 - stride, static_cast<float>(grid.step)};
    return sample(wider, level, cache, stencil);
}

std::vector<Column> ColumnSampler::sampleBatch(std::span<const ColumnPos> places) const {
    // The samples are all the places, then all their eastern neighbours, and so on.
    constexpr std::array<std::array<int, 2>, 5> kOffsets{{{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    std::vector<std::int32_t> xs, zs;
    for (const auto [x, z] : std::span(kOffsets).first(topography_.relief().hasValleys() ? kOffsets.size() : 3)) {
        for (const ColumnPos& place : places) {
            xs.push_back((static_cast<std::int32_t>(place.x - places[0].x) + x) * kSubsteps);
            zs.push_back((static_cast<std::int32_t>(place.z - places[0].z) + z) * kSubsteps);
        }
    }
    const std::size_t count = places.size();
    const Stencil stencil{0, count, count, count, count, 2 * count, 3 * count, 4 * count, 1};
    return sample(Points<2>{{places[0].x, places[0].z}, {xs, zs}}, 0, {}, stencil);
}

std::vector<Column> ColumnSampler::columns(std::span<const ColumnPos> places) const {
    // A batch goes over its places five times, so all the tiles that they read must fit in the cache.
    constexpr std::int64_t kFurthestApart = 8192;
    constexpr std::size_t kMostAtOnce = 2048;
    std::vector<Column> all;
    while (!places.empty()) {
        const auto isNear = [&](ColumnPos place) {
            return Area{places[0], places[0]}.grown(kFurthestApart - 1).contains(place);
        };
        std::size_t count = 1;
        while (count < std::min(places.size(), kMostAtOnce) && isNear(places[count])) ++count;
        std::vector<Column> some = sampleBatch(places.first(count));
        if (all.empty() && count == places.size()) return some;
        all.insert(all.end(), some.begin(), some.end());
        places = places.subspan(count);
    }
    return all;
}

}  // namespace yonder
