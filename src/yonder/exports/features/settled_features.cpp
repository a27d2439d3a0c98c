#include <fmt/format.h>

#include "yonder/exports/features/geojson.hpp"
#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {
namespace {

void addStreets(const Landscape& land, const Village& village, FeatureText& text) {
    const ColumnPos centre = village.centre.column();
    const std::vector<ColumnPos> ends = village.streetEnds();
    for (std::size_t i = 0; i < ends.size(); ++i) {
        const bool alongX = ends[i].z == centre.z;
        const std::int64_t length = alongX ? ends[i].x - centre.x : ends[i].z - centre.z;
        std::vector<ColumnPos> places;
        for (std::int64_t along = 0; along <= std::abs(length); ++along) {
            const std::int64_t moved = length < 0 ? -along : along;
            if (along % 4 == 0 || moved == length)
                places.push_back({centre.x + (alongX ? moved : 0), centre.z + (alongX ? 0 : moved)});
        }
        const std::vector<Column> columns = land.columns(places);
        std::vector<Vertex> line;
        for (std::size_t k = 0; k < places.size(); ++k) line.push_back({places[k], columns[k].upper().height});
        text.addLine("road", line,
                     {{"line_id", fmt::format("{},{}/{}", centre.x, centre.z, i)},
                      {"type", "street"},
                      {"width", 3.0},
                      {"bridge", false},
                      {"tunnel", false}});
    }
}

void addVillage(const Landscape& /*land*/, const Village& village, FeatureText& text) {
    text.addPoint("village", {village.centre.column(), static_cast<float>(village.centre.y)},
                  {{"type", "village"}, {"houses", village.houses.size()}});
}

/// Each bridge or tunnel is a line of its own, and each junction is a vertex of both roads.
void addRoad(const country::Parish& parish, std::size_t number, FeatureText& text) {
    const country::Way& way = parish.ways[number];
    const ColumnPos origin = parish.site.origin();
    const auto isBridge = [&](std::size_t to) { return way.points[to - 1].isBridge() && way.points[to].isBridge(); };
    const auto isTunnel = [&](std::size_t to) { return way.points[to - 1].isTunnel && way.points[to].isTunnel; };
    // Several drawn roads may start in one cell, but no two have the same middle.
    std::string id = fmt::format("{},{}/{}", origin.x, origin.z, number);
    if (parish.isDrawnRoad)
        id += fmt::format("/{:.0f},{:.0f}", way.points[way.points.size() / 2].at.x,
                          way.points[way.points.size() / 2].at.z);
    std::vector<Vertex> line;
    for (std::size_t i = 0; i < way.points.size(); ++i) {
        line.push_back({origin, way.points[i].height, way.points[i].at.x, way.points[i].at.z});
        if (i == 0 || (i + 1 < way.points.size() && isBridge(i) == isBridge(i + 1) && isTunnel(i) == isTunnel(i + 1)))
            continue;
        text.addLine("road", line,
                     {{"line_id", id},
                      {"type", country::kRoadNames[static_cast<std::size_t>(way.kind)]},
                      {"width", std::round(way.halfWidth * 200) / 100.0},
                      {"bridge", isBridge(i)},
                      {"tunnel", isTunnel(i)}});
        line = {line.back()};
    }
}

void addSettlements(const country::Parish& parish, FeatureText& text) {
    for (const country::Settlement& settlement : parish.settlements) {
        const BlockPos middle = parish.blockOver(parish.pointAt(settlement.middle));
        text.addPoint("village", {middle.column(), static_cast<float>(middle.y)},
                      {{"type", country::kRankNames[static_cast<std::size_t>(settlement.rank)]},
                       {"houses", settlement.doors.size()}});
    }
}

void addRoads(const country::Parish& parish, FeatureText& text) {
    for (std::size_t i = 0; i < parish.ways.size(); ++i) {
        if (parish.ways[i].isRoad()) addRoad(parish, i, text);
    }
}

/// Calls `addOld` for each old village near the rectangle, and `addParish` for each parish and each leg of a drawn
/// road.
void writeSettled(const ExportJob& job, const FeatureWriter& write,
                  void (*addOld)(const Landscape&, const Village&, FeatureText&),
                  void (*addParish)(const country::Parish&, FeatureText&)) {
    constexpr std::int64_t kBand = 512;
    const Landscape& land = job.terrain.land();
    const Area area = areaOf(job.request.grid), near = area.grown(Village::kRadius);
    write(static_cast<std::size_t>((near.max.z - near.min.z) / kBand + 1), [&](std::size_t part, FeatureText& text) {
        const std::int64_t north = near.min.z + static_cast<std::int64_t>(part) * kBand;
        const Area band{{near.min.x, north}, {near.max.x, north + kBand - 1}};
        for (const Village& village : job.terrain.land().villagesIn(band)) {
            if (band.contains(village.centre.column())) addOld(land, village, text);
        }
    });
    if (land.country() == nullptr) return;
    const auto outlines = land.country()->parishes().outlinesIn(area);
    write(outlines.size(), [&](std::size_t part, FeatureText& text) {
        addParish(land.country()->parishes().earthworksOf(outlines[part]->site)->parish(), text);
    });
    const auto drawn = land.country()->drawnRoadsIn(area);
    write(drawn.size(), [&](std::size_t part, FeatureText& text) { addParish(drawn[part]->parish(), text); });
}

}  // namespace

void writeRoads(const ExportJob& job, const FeatureWriter& write) {
    writeSettled(job, write, addStreets, addRoads);
}

void writeVillages(const ExportJob& job, const FeatureWriter& write) {
    writeSettled(job, write, addVillage, addSettlements);
}

}  // namespace yonder
