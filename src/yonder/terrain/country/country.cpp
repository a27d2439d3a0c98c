

#include <fmt/format.h>

#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/topography/drawn_settlements.hpp"

namespace yonder::country {
namespace {

/// Why a drawn settlement was not built as it was drawn, or an empty string if it was.
std::string whyNotBuilt(const Country& country, const DrawnSettlement& drawn) {
    if (drawn.isCrowded) return "is not built: it is within about 300 blocks of an earlier one";
    const auto works = country.parishes().earthworksOf(CellKey::of(drawn.place));
    const std::vector<Settlement>& built = works->parish().settlements;
    if (built.empty()) return "is not built: it has no dry ground";
    return built[0].rank < drawn.rank
               ? fmt::format("has room only for a {}", kRankNames[static_cast<std::size_t>(built[0].rank)])
               : "";
}

}  // namespace

Country::Country(const Topography& land, std::shared_ptr<const Parishes> parishes,
                 std::shared_ptr<const OldVillages> villages, const Country* earlier)
    : Plans(std::move(parishes)),
      land_(land),
      roads_(land, this->parishes(), std::move(villages), earlier != nullptr ? &earlier->roads_ : nullptr) {}

bool Country::hasDrawnRoads() const {
    return !roads_.legs().empty();
}

std::vector<std::shared_ptr<const Earthworks>> Country::drawnRoadsIn(const Area& area) const {
    std::vector<std::shared_ptr<const Earthworks>> all;
    for (const std::size_t leg : roads_.legsIn(area)) {
        if (auto works = roads_.built(leg)->works; works->touches(area)) all.push_back(std::move(works));
    }
    return all;
}

DrawnCourse Country::drawnCourseNear(ColumnPos place, int radius) const {
    constexpr std::size_t kLegsEachWay = 8;
    std::optional<std::size_t> nearestLeg;
    DrawnCourse course;
    auto least = static_cast<float>(radius);
    for (const std::size_t leg : roads_.legsIn(Area{place, place}.grown(radius))) {
        const auto built = roads_.built(leg);
        for (std::size_t i = 0; i < built->course.size(); ++i) {
            const float away = Point::of(built->course[i].column(), place).length();
            if (away < least) std::tie(least, nearestLeg, course.nearest) = std::tie(away, leg, i);
        }
    }
    if (!nearestLeg) return course;
    const std::vector<Leg>& legs = roads_.legs();
    for (std::size_t leg = *nearestLeg - std::min(*nearestLeg, kLegsEachWay);
         leg < std::min(*nearestLeg + kLegsEachWay + 1, legs.size()); ++leg) {
        if (legs[leg].road != legs[*nearestLeg].road) continue;
        if (leg == *nearestLeg) course.nearest += course.blocks.size();
        const auto built = roads_.built(leg);
        course.blocks.insert(course.blocks.end(), built->course.begin(), built->course.end());
    }
    return course;
}

std::vector<Unbuilt> Country::unbuiltIn(const Area& area, std::size_t most) const {
    std::vector<Unbuilt> all;
    const auto isInArea = [&](ColumnPos place) { return area.grown(kCell).contains(place); };
    const std::vector<std::size_t> legs = roads_.legsIn(area);
    for (const std::size_t leg : std::span(legs).last(std::min(most, legs.size()))) {
        for (const Unbuilt& gap : roads_.built(leg)->gaps) {
            if (std::any_of(gap.line.begin(), gap.line.end(), isInArea)) all.push_back(gap);
        }
    }
    std::vector<DrawnSettlement> drawnSettlements = drawnSettlementsOf(land_.sketch());
    std::erase_if(drawnSettlements,
                  [&](const DrawnSettlement& drawn) { return drawn.isOld || !isInArea(drawn.place); });
    for (const DrawnSettlement& drawn : std::span(drawnSettlements).last(std::min(most, drawnSettlements.size()))) {
        if (const std::string why = whyNotBuilt(*this, drawn); !why.empty())
            all.push_back({{drawn.place},
                           fmt::format("the {} drawn at {},{} {}", kRankNames[static_cast<std::size_t>(drawn.rank)],
                                       drawn.place.x, drawn.place.z, why)});
    }
    return all;
}

}  // namespace yonder::country
