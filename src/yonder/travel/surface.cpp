#include "yonder/travel/surface.hpp"

#include "yonder/terrain/ground/column_probe.hpp"

namespace yonder {

std::vector<Surface> surfacesAt(const ColumnSampler& land, std::span<const ColumnPos> places) {
    const std::vector<Column> columns = land.columns(places);
    std::vector<Surface> surfaces;
    surfaces.reserve(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        const ColumnProbe probe(land, places[i], columns[i]);
        const int top = probe.top();
        const Construction& works = columns[i].works;
        surfaces.push_back({top, probe.surfaceAtHeight(top - 1).biome, columns[i].waterVoxel(0),
                            works.use == LandUse::Road ? works.top : 0});
    }
    return surfaces;
}

std::vector<ColumnPos> placesOver(ColumnPos corner, ColumnPos size, int across) {
    std::vector<ColumnPos> places;
    for (int z = 0; z < across; ++z) {
        for (int x = 0; x < across; ++x)
            places.push_back({corner.x + size.x * x / (across - 1), corner.z + size.z * z / (across - 1)});
    }
    return places;
}

}  // namespace yonder
