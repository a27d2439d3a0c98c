#include "yonder/terrain/country/groundwork/far_country.hpp"

#include "yonder/terrain/country/parishes/designs.hpp"

namespace yonder::country {
namespace {

constexpr int kLastLevelWithTowers = 4, kLastLevelWithLanes = 4, kLastLevelWithHighways = 5;

/// How far from a line or a seat the paint can be.
int spreadAt(int level) {
    return static_cast<int>(radiusOf(Rank::Town)) + kCell + (1 << level);
}

/// Calls `visit(origin, link)`.
template <class Visit>
void eachLinkShown(const Plans& plans, const Area& area, int level, Visit visit) {
    if (level > kLastLevelWithHighways) return;
    for (const auto& outline : plans.parishes().outlinesIn(area.grown(2 << level))) {
        for (const Link& link : outline->links) {
            if (link.isHighway || level <= kLastLevelWithLanes) visit(outline->seat.origin(), link);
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

    void seats(const Plans& plans) {
        constexpr float kRoofsInTown = 0.75F, kRoofsElsewhere = 0.4F;
        for (const SettlementSite& seat : plans.parishes().seatsIn(areaOf(grid).grown(spreadAt(level)))) {
            if (seat.rank < Rank::Hamlet) continue;
            const bool isTown = seat.rank == Rank::Town;
            const float radius = radiusOf(seat.rank) * (isTown ? 0.8F : 0.4F);
            eachPlaceAlong(grid, seat.origin(), seat.point(), seat.point(), radius, [&](std::size_t i) {
                const auto index = static_cast<std::int64_t>(i);
                NoiseRng rng(worldHash<2>(seat.dice, {grid.origin[0] + index % grid.size[0] * grid.step,
                                                      grid.origin[1] + index / grid.size[0] * grid.step}));
                if (rng.unit() > (isTown ? kRoofsInTown : kRoofsElsewhere)) return;
                const Materials made = designHouse(seat, isTown ? 0.6F : 0.1F, rng).materials;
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
    paint.seats(plans);
    return std::move(paint.blocks);
}

std::vector<Block> paintAsBuilt(const Plans& plans, const Grid<2>& grid, int level) {
    // So far off, no road shows, and a town is only a few samples wherever its roofs are.
    if (level > kLastLevelWithHighways) return paintFromAfar(plans, grid, level);
    Paint paint{grid, level};
    for (const auto& works : plans.earthworksIn(areaOf(grid).grown(2 << level))) paint.asBuilt(works->parish());
    return std::move(paint.blocks);
}

std::vector<Building> towersFromAfar(const Plans& plans, const Area& area, int level) {
    std::vector<Building> towers;
    if (level > kLastLevelWithTowers) return towers;
    for (const SettlementSite& seat : plans.parishes().seatsIn(area.grown(spreadAt(level)))) {
        if (seat.rank == Rank::Town) designTower(seat).place(seat.place(), {0, 1}, floorToInt(seat.height), towers);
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
    for (const SettlementSite& seat : plans.parishes().seatsIn(area.grown(spreadAt(level)))) {
        const ColumnPos middle = seat.place();
        digest.add(middle.x, middle.z, seat.rank, floorToInt(seat.height)).addFloats(seat.temperature, seat.moisture);
    }
    return digest;
}

}  // namespace yonder::country
