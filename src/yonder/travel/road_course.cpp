#include "yonder/travel/road_course.hpp"

#include <set>

#include "yonder/terrain/country/country.hpp"

namespace yonder {
namespace {

using country::CellKey;
using country::Junction;
using country::Parish;
using country::Point;

constexpr float kFurthestRoad = 2048;

/// The course to the end of the road that lies more nearly ahead. Close to one end, it leads to the other.
std::vector<BlockPos> alongDrawnRoad(const country::DrawnCourse& road, Point ahead) {
    constexpr std::size_t kLookAhead = 25;
    const std::vector<BlockPos>& blocks = road.blocks;
    if (blocks.empty()) return {};
    const std::size_t back = std::min(road.nearest, kLookAhead),
                      on = std::min(blocks.size() - 1 - road.nearest, kLookAhead);
    const bool goesOn =
        back != on
            ? on > back
            : dot(Point::of(blocks[road.nearest + on].column(), blocks[road.nearest - back].column()), ahead) >= 0;
    const auto here = static_cast<std::ptrdiff_t>(road.nearest);
    return goesOn ? std::vector(blocks.begin() + here, blocks.end())
                  : std::vector(blocks.rend() - here - 1, blocks.rend());
}

/// A point of a parish's roads.
struct RoadPlace {
    std::shared_ptr<const country::Earthworks> works;
    Junction junction;
};

/// The nearest point of a road that leads to another parish.
RoadPlace nearestRoad(const country::Country& all, ColumnPos from) {
    RoadPlace nearest;
    for (float radius = 256; radius <= kFurthestRoad && !nearest.works; radius *= 2) {
        float least = radius;
        for (const auto& works : all.parishes().earthworksIn(Area{from, from}.grown(static_cast<int>(radius)))) {
            const Parish& parish = works->parish();
            for (int way = 0; way < std::ssize(parish.ways); ++way) {
                if (!parish.ways[way].leadsTo) continue;
                parish.ways[way].eachPointNear(
                    Point::of(from, parish.site.origin()), least, [&](int point, float away) {
                        if (away < least) std::tie(nearest, least) = std::pair(RoadPlace{works, {way, point}}, away);
                    });
            }
        }
    }
    return nearest;
}

/// The way to an unvisited parish that goes most nearly ahead, or -1. Highways are preferred.
int wayOnFrom(const RoadPlace& place, Point ahead, const std::set<CellKey>& seen) {
    constexpr float kForAHighway = 0.4F;
    const Parish& parish = place.works->parish();
    int best = -1;
    float most = 0;
    for (int i = 0; i < std::ssize(parish.ways); ++i) {
        const country::Way& way = parish.ways[i];
        if (!way.leadsTo || seen.contains(*way.leadsTo)) continue;
        const float worth = dot((way.points.back().at - parish.pointAt(place.junction).at).unit(), ahead) +
                            (way.kind == country::WayKind::Highway ? kForAHighway : 0);
        if (best < 0 || worth > most) std::tie(best, most) = std::tie(i, worth);
    }
    return best;
}

}  // namespace

std::vector<BlockPos> roadCourse(const Landscape& land, ColumnPos from, std::array<double, 2> ahead, int mostParishes) {
    std::vector<BlockPos> course;
    if (land.country() == nullptr) return course;
    Point heading{static_cast<float>(ahead[0]), static_cast<float>(ahead[1])};
    std::set<CellKey> seen;
    RoadPlace place = nearestRoad(*land.country(), from);
    const float away =
        place.works
            ? Point::of(place.works->parish().blockOver(place.works->parish().pointAt(place.junction)).column(), from)
                  .length()
            : kFurthestRoad;
    // Where a drawn road runs along another road, the drawn one is followed.
    course = alongDrawnRoad(land.country()->drawnCourseNear(from, static_cast<int>(away + country::kStride)), heading);
    for (const bool isDrawn = !course.empty(); place.works && !isDrawn;) {
        const Parish& parish = place.works->parish();
        seen.insert(parish.site.cell);
        const int way = std::ssize(seen) < mostParishes ? wayOnFrom(place, heading, seen) : -1;
        const Junction end = way >= 0                     ? endOf(parish.ways, way)
                             : parish.settlements.empty() ? rootOf(parish.ways)
                                                          : parish.settlements[0].middle;
        for (const country::WayPoint& point : walkBetween(parish.ways, place.junction, end))
            course.push_back(parish.blockOver(point));
        if (way < 0) break;
        heading = (parish.pointAt(end).at - parish.pointAt(place.junction).at).unit();
        const auto next = land.country()->parishes().earthworksOf(parish.ways[way].leadsTo.value_or(CellKey()));
        place = {next, endOf(next->parish().ways, next->parish().wayTo(parish.site.cell))};
    }
    return course;
}

}  // namespace yonder
