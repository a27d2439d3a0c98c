#include "yonder/travel/settled_places.hpp"

#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/country/villages/villages.hpp"

namespace yonder {

SettledSquares settledSquares(const Landscape& land) {
    const WorldSettings& world = land.settings();
    return {world.settlements.enabled ? world.settlements.spacing : world.villages.spacing,
            land.country() != nullptr ? land.country()->parishes().reach() : 0};
}

std::vector<BlockPos> settledPlacesOf(const Landscape& land, Landmark what, const Area& area) {
    using country::Rank;
    std::vector<BlockPos> places;
    if (what == Landmark::Village) {
        for (const Village& village : land.villagesIn(area)) {
            if (area.contains(village.centre.column())) places.push_back(village.centre);
        }
    }
    if (land.country() == nullptr) return places;
    const std::size_t villages = places.size();
    const Rank least = what == Landmark::Town ? Rank::Town : what == Landmark::Village ? Rank::Hamlet : Rank::Wayside;
    for (const country::SettlementSite& site : land.country()->parishes().sitesIn(area)) {
        if (site.rank < least || !area.contains(site.origin())) continue;
        const auto works = land.country()->parishes().earthworksOf(site);
        const country::Parish& parish = works->parish();
        if (what == Landmark::Bridge) {
            for (const BlockPos bridge : parish.bridges()) places.push_back(bridge);
        } else if (!parish.settlements.empty() && parish.settlements[0].rank >= least) {
            places.push_back(parish.blockOver(parish.pointAt(parish.settlements[0].middle)));
        }
    }
    if (what == Landmark::Bridge) {
        for (const auto& works : land.country()->drawnRoadsIn(area)) {
            for (const BlockPos bridge : works->parish().bridges()) {
                if (area.contains(bridge.column())) places.push_back(bridge);
            }
        }
    }
    // A road slopes, so the block's own height may be one off that of its point.
    for (BlockPos& place : std::span(places).subspan(villages)) place.y = surfaceAt(land, place.column()).standing();
    return places;
}

std::vector<ColumnPos> settlementsToMark(const Landscape& land, const Area& area) {
    std::vector<ColumnPos> places;
    for (const Village& village : land.villagesIn(area)) places.push_back(village.centre.column());
    if (land.country() == nullptr) return places;
    for (const country::SettlementSite& site : land.country()->parishes().sitesIn(area)) {
        if (site.rank >= (site.drawnAt ? country::Rank::Farmstead : country::Rank::Village))
            places.push_back(site.place());
    }
    return places;
}

}  // namespace yonder
