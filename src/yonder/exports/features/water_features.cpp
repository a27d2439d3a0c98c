#include <fmt/format.h>

#include <map>

#include "yonder/exports/features/geojson.hpp"
#include "yonder/terrain/drainage/nodes_in.hpp"
#include "yonder/terrain/drainage/river_lines.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {
namespace {

using Corner = std::array<int, 2>;
using Ring = FeatureText::Ring;

/// The sides of blocks that have a lake on their left, on a map with north up: from a corner to the next.
using Shore = std::multimap<Corner, Corner>;

/// The level of the lake at each place, or 0. It is empty if a coarse look shows that there is none.
std::vector<int> lakeLevels(const Landscape& land, const Grid<2>& grid) {
    constexpr int kLevel = 3, kStep = 16;
    const Grid<2> coarse{
        {grid.origin[0] - kStep, grid.origin[1] - kStep}, {grid.size[0] / kStep + 4, grid.size[1] / kStep + 4}, kStep};
    const std::vector<float> nearby = land.topography().sample(coarse, kLevel).valleys.lakeNearby;
    if (std::all_of(nearby.begin(), nearby.end(), [](float level) { return level == 0; })) return {};
    const Waters waters = land.topography().sample(grid, 0).waters;
    std::vector<int> levels(waters.standing.size());
    for (std::size_t i = 0; i < levels.size(); ++i)
        levels[i] = waters.gradient[i] < 0 ? static_cast<int>(waters.standing[i]) : 0;
    return levels;
}

/// Adds the shores in one tile, by lake level. The edge of the whole rectangle counts as a shore too.
void addShores(const Landscape& land, const Grid<2>& whole, Corner first, int side, std::map<int, Shore>& shores) {
    const int stride = side + 2;
    const std::vector<int> levels =
        lakeLevels(land, {{whole.origin[0] + first[0] - 1, whole.origin[1] + first[1] - 1}, {stride, stride}});
    const auto levelAt = [&](int x, int z) {
        const bool isInside = x >= 0 && z >= 0 && x < whole.size[0] && z < whole.size[1];
        return isInside ? levels[(z - first[1] + 1) * stride + x - first[0] + 1] : 0;
    };
    for (int z = first[1]; z < first[1] + side && !levels.empty(); ++z) {
        for (int x = first[0]; x < first[0] + side; ++x) {
            const int level = levelAt(x, z);
            if (level == 0) continue;
            if (levelAt(x - 1, z) != level) shores[level].insert({{x, z}, {x, z + 1}});
            if (levelAt(x, z + 1) != level) shores[level].insert({{x, z + 1}, {x + 1, z + 1}});
            if (levelAt(x + 1, z) != level) shores[level].insert({{x + 1, z + 1}, {x + 1, z}});
            if (levelAt(x, z - 1) != level) shores[level].insert({{x + 1, z}, {x, z}});
        }
    }
}

/// Positive for a turn to the left.
std::int64_t turnOf(Corner a, Corner b, Corner c) {
    return std::int64_t{b[1] - a[1]} * (c[0] - b[0]) - std::int64_t{b[0] - a[0]} * (c[1] - b[1]);
}

/// Joins a shore's edges into rings. Where two blocks of water meet at a corner, a ring stays with the block that it
/// was following, and a ring is closed as soon as it meets itself. So no ring crosses or touches itself, as a valid
/// polygon requires.
std::vector<Ring> ringsOf(Shore shore) {
    std::vector<Ring> rings;
    while (!shore.empty()) {
        Ring open{shore.begin()->first};
        std::map<Corner, std::size_t> passed{{open[0], 0}};
        Corner before = open[0];
        do {
            auto next = shore.lower_bound(open.back());
            if (shore.count(open.back()) > 1 && turnOf(before, open.back(), next->second) < 0) ++next;
            const Corner corner = shore.extract(next).mapped();
            before = open.back();
            if (const auto [known, isNew] = passed.emplace(corner, open.size()); isNew) {
                open.push_back(corner);
            } else {
                const Ring& ring =
                    rings.emplace_back(open.begin() + static_cast<std::ptrdiff_t>(known->second), open.end());
                open.resize(known->second + 1);
                for (const Corner left : std::span(ring).subspan(1)) passed.erase(left);
            }
        } while (open.size() > 1);
    }
    return rings;
}

/// The signed area of a ring, which is negative for an island.
std::int64_t areaWithin(const Ring& ring) {
    std::int64_t twice = 0;
    for (std::size_t i = 1; i + 1 < ring.size(); ++i) twice += turnOf(ring[0], ring[i], ring[i + 1]);
    return twice / 2;
}

bool holdsBlock(const Ring& ring, Corner block) {
    bool isInside = false;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Corner from = ring[i], to = ring[(i + 1) % ring.size()];
        if (from[0] <= block[0] && from[1] != to[1] && std::min(from[1], to[1]) == block[1]) isInside = !isInside;
    }
    return isInside;
}

Ring cornersOf(const Ring& ring) {
    Ring corners;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (turnOf(ring[(i + ring.size() - 1) % ring.size()], ring[i], ring[(i + 1) % ring.size()]) != 0)
            corners.push_back(ring[i]);
    }
    return corners;
}

void addLakes(int level, const Shore& shore, FeatureText& text) {
    std::vector<Ring> rings = ringsOf(shore);
    std::stable_sort(rings.begin(), rings.end(),
                     [](const Ring& a, const Ring& b) { return areaWithin(a) < areaWithin(b); });
    const auto lakes = std::find_if(rings.begin(), rings.end(), [](const Ring& ring) { return areaWithin(ring) > 0; });
    std::vector<std::vector<Ring>> polygons;
    for (auto lake = lakes; lake != rings.end(); ++lake) polygons.push_back({cornersOf(*lake)});
    for (auto island = rings.begin(); island != lakes; ++island) {
        const Corner from = (*island)[0], to = (*island)[1];
        const Corner water{std::min(from[0], to[0]) - (to[1] < from[1] ? 1 : 0),
                           std::min(from[1], to[1]) - (to[0] > from[0] ? 1 : 0)};
        const auto smallest =
            std::find_if(lakes, rings.end(), [&](const Ring& lake) { return holdsBlock(lake, water); });
        polygons.at(static_cast<std::size_t>(smallest - lakes)).push_back(cornersOf(*island));
    }
    for (const std::vector<Ring>& polygon : polygons) text.addPolygon("lake", polygon, level, {{"level", level}});
}

}  // namespace

void writeRivers(const ExportJob& job, const FeatureWriter& write) {
    const RiverNetwork* rivers = job.terrain.land().rivers();
    if (rivers == nullptr) return;
    const std::vector<NodeKey> reaches =
        nodesIn(rivers->network(), rivers->warp(), areaOf(job.request.grid), kReachDepth, startsAReach);
    write(reaches.size(), [&](std::size_t part, FeatureText& text) {
        for (const std::vector<RiverPoint>& points : linesOfReach(*rivers, reaches[part])) {
            std::vector<Vertex> line;
            line.reserve(points.size());
            for (const RiverPoint& point : points) line.push_back({point.place, std::floor(point.level + 0.5F)});
            text.addLine("river", line,
                         {{"line_id", fmt::format("{},{}", points[0].place.x, points[0].place.z)},
                          {"width", std::round(points[points.size() / 2].width * 10) / 10.0}});
        }
    });
}

void writeLakes(const ExportJob& job, const FeatureWriter& write) {
    static constexpr int kSide = 192;
    const Grid<2>& grid = job.request.grid;
    if (job.terrain.land().rivers() == nullptr) return;
    const int across = (grid.size[0] + kSide - 1) / kSide, tiles = across * ((grid.size[1] + kSide - 1) / kSide);
    std::map<int, Shore> shores;
    job.progress.done = 0;
    parallelInOrder(tiles, job.threads, job.progress, [&](std::size_t tile) {
        std::map<int, Shore> some;
        addShores(job.terrain.land(), grid,
                  {static_cast<int>(tile) % across * kSide, static_cast<int>(tile) / across * kSide}, kSide, some);
        return [&, found = std::move(some)] {
            for (const auto& [level, shore] : found) shores[level].insert(shore.begin(), shore.end());
        };
    });
    write(shores.size(), [&](std::size_t part, FeatureText& text) {
        const auto lake = std::next(shores.begin(), static_cast<std::ptrdiff_t>(part));
        addLakes(lake->first, lake->second, text);
    });
}

}  // namespace yonder
