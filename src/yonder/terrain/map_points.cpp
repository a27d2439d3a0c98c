#include "yonder/terrain/map_points.hpp"

namespace yonder {

MapPoints MapPoints::of(const Grid<2>& grid) {
    const auto [width, rows] = grid.size;
    const std::vector<std::int32_t> each(static_cast<std::size_t>(width) * rows);
    MapPoints result{{grid.origin[0], grid.origin[1]}, each, each};
    for (int z = 0; z < rows; ++z) {
        for (int x = 0; x < width; ++x) result.east[z * width + x] = static_cast<std::int32_t>(x * grid.step);
        std::fill_n(&result.south[z * width], width, static_cast<std::int32_t>(z * grid.step));
    }
    return result;
}

MapPoints MapPoints::of(const Points<2>& points) {
    MapPoints result{{points.origin[0], points.origin[1]}, {}, {}};
    for (const std::int32_t offset : points.offsets[0]) result.east.push_back(offset / kSubsteps);
    for (const std::int32_t offset : points.offsets[1]) result.south.push_back(offset / kSubsteps);
    return result;
}

Area MapPoints::bounds() const {
    const auto [west, eastmost] = std::minmax_element(east.begin(), east.end());
    const auto [north, southmost] = std::minmax_element(south.begin(), south.end());
    return {{origin.x + *west, origin.z + *north}, {origin.x + *eastmost, origin.z + *southmost}};
}

}  // namespace yonder
