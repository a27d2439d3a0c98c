#include "yonder/terrain/country/groundwork/batches.hpp"

#include <numeric>

namespace yonder::country {
namespace {

void halveUntilClose(const MapPoints& sites, std::span<std::uint32_t> members,
                     const std::function<void(const Batch&)>& visit) {
    constexpr int kWidest = 1000;
    Area bounds{sites[members[0]], sites[members[0]]};
    for (const std::uint32_t i : members) bounds = bounds.joined({sites[i], sites[i]});
    const std::int64_t width = bounds.max.x - bounds.min.x, depth = bounds.max.z - bounds.min.z;
    if (std::max(width, depth) <= kWidest) return visit({bounds, nullptr, &sites, members});
    const auto second = std::partition(members.begin(), members.end(), [&](std::uint32_t i) {
        return width > depth ? sites[i].x <= bounds.middle().x : sites[i].z <= bounds.middle().z;
    });
    const auto count = static_cast<std::size_t>(second - members.begin());
    halveUntilClose(sites, members.first(count), visit);
    halveUntilClose(sites, members.subspan(count), visit);
}

}  // namespace

void eachBatch(const Places& places, std::size_t count, const std::function<void(const Batch&)>& visit) {
    if (count == 0) return;
    if (const auto* grid = std::get_if<Grid<2>>(&places)) return visit({areaOf(*grid), grid, nullptr, {}});
    std::vector<std::uint32_t> members(count);
    std::iota(members.begin(), members.end(), 0);
    halveUntilClose(MapPoints::of(std::get<Points<2>>(places)), members, visit);
}

}  // namespace yonder::country
