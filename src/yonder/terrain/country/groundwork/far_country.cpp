#include "yonder/terrain/country/groundwork/far_country.hpp"

#include "yonder/terrain/country/parishes/designs.hpp"

namespace yonder::country {
namespace {

constexpr int kLastLevelWithTowers = 4, kLastLevelWithLanes = 4, kLastLevelWithHighways = 5;

/// How far from a line or a site the paint can be.
int spreadAt(int level) {
    return static_cast<int>(radiusOf(Rank::Town)) + kCell + (1 << level);
}

/// Calls `visit(origin, link)` for each link near an area that shows at this level of detail.
template <class Visit>
void eachLinkShown(const Plans& plans, const Area& area, int level, Visit visit) {
    if (level > kLastLevelWithHighways) return;
    for (const auto& outline : plans.parishes().outlinesIn(area.grown(2 << level))) {
        for (const Link& link : outline->links) {
            if (link.isHighway || level <= kLastLevelWithLanes) visit(outline->site.origin(), link);
        }
    }
}

struct Paint {
    const Grid<2>& grid;
    int level;
    std::vector<Block> blocks{};

    void put(std::size_t i, Block block) {
        blocks.resize(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
        blocks[i] = block;
    }

    void links(const Plans& plans) {
        eachLinkShown(plans, areaOf(grid), level, [&](ColumnPos origin, const Link& link) {
            for (std::size_t i = 1; i < link.line.size(); ++i)
                eachPlaceAlong(grid, origin, link.line[i - 1], link.line[i], 0.5F * static_cast<float>(grid.step),
                               [&](std::size_t place) { put(place, Block::Path); });
        });
    }

    void sites(const Plans& plans) {
        constexpr float kRoofsInTown = 0.75F, kRoofsElsewhere = 0.4F;
        for (const SettlementSite& site : plans.parishes().sitesIn(areaOf(grid).grown(spreadAt(level)))) {
            if (site.rank < Rank::Hamlet) continue;
            const bool isTown = site.rank == Rank::Town;
            const float radius = radiusOf(site.rank) * (isTown ? 0.8F : 0.4F);
            eachPlaceAlong(grid, site.origin(), site.point(), site.point(), radius, [&](std::size_t i) {
                const auto index = static_cast<std::int64_t>(i);
                NoiseRng rng(worldHash<2>(site.seed, {grid.origin[0] + index % grid.size[0] * grid.step,
                                                      grid.origin[1] + index / grid.size[0] * grid.step}));
                if (rng.unit() > (isTown ? kRoofsInTown : kRoofsElsewhere)) return;
                const Materials made = designHouse(site, isTown ? 0.6F : 0.1F, rng).materials;
                put(i, rng() % 3 == 0 ? made.wall : made.roof);
            });
        }
    }

    void asBuilt(const Parish& parish) {
        const auto isShown = [&](const Way& way, bool isTunnel) {
            return !isTunnel && (way.kind == WayKind::Highway || level <= kLastLevelWithLanes);
        };
        eachPlaceOnRoads(parish, grid, isShown, [&](std::size_t i) { put(i, Block::Path); });
        for (const Building& building : parish.buildings)
            eachPlaceIn(grid, building.walls.grown(grid.step / 4),
                        [&](std::size_t i, ColumnPos) { put(i, building.materials.roof); });
    }
};

}  // namespace

std::vector<Block> paintFromAfar(const Plans& plans, const Grid<2>& grid, int level) {
    Paint paint{grid, level};
    paint.links(plans);
    if (level <= kLastLevelWithHighways) {
        for (const auto& works : plans.drawnRoadsIn(areaOf(grid).grown(2 << level))) paint.asBuilt(works->parish());
    }
    paint.sites(plans);
    return std::move(paint.blocks);
}

std::vector<Block> paintAsBuilt(const Plans& plans, const Grid<2>& grid, int level) {
    // At such a distance no road shows, and a town is only a few samples, so exact places do not matter.
    if (level > kLastLevelWithHighways) return paintFromAfar(plans, grid, level);
    Paint paint{grid, level};
    for (const auto& works : plans.earthworksIn(areaOf(grid).grown(2 << level))) paint.asBuilt(works->parish());
    return std::move(paint.blocks);
}

std::vector<Building> towersFromAfar(const Plans& plans, const Area& area, int level) {
    std::vector<Building> towers;
    if (level > kLastLevelWithTowers) return towers;
    for (const SettlementSite& site : plans.parishes().sitesIn(area.grown(spreadAt(level)))) {
        if (site.rank == Rank::Town) designTower(site).place(site.place(), {0, 1}, floorToInt(site.height), towers);
    }
    return towers;
}

Digest digestFromAfar(const Plans& plans, const Area& area, int level) {
    Digest digest;
    eachLinkShown(plans, area, level, [&](ColumnPos origin, const Link& link) {
        for (const Point point : link.line) {
            if (area.grown(2 * kCell + (1 << level)).contains(point.from(origin)))
                digest.add(origin.x, origin.z).addFloats(point.x, point.z);
        }
    });
    if (level <= kLastLevelWithHighways) {
        for (const auto& works : plans.drawnRoadsIn(area.grown(2 << level)))
            digest.add(works->digestIn(area.grown(2 << level)));
    }
    for (const SettlementSite& site : plans.parishes().sitesIn(area.grown(spreadAt(level)))) {
        const ColumnPos middle = site.place();
        digest.add(middle.x, middle.z, site.rank, floorToInt(site.height)).addFloats(site.temperature, site.moisture);
    }
    return digest;
}

}  // namespace yonder::country
