#include "yonder/terrain/country/drawn/drawn_roads.hpp"

namespace yonder::country {

DrawnRoads::DrawnRoads(const Topography& land, const Parishes& parishes, std::shared_ptr<const OldVillages> villages,
                       const DrawnRoads* earlier)
    : land_(land),
      parishes_(parishes),
      villages_(std::move(villages)),
      legs_(legsOf(land.sketch())),
      built_(legs_.size()) {
    std::vector<Area> areas;
    for (const Leg& leg : legs_) areas.push_back(leg.bounds);
    index_ = AreaIndex(areas);
    const bool hasSameRelief = earlier != nullptr && earlier->land_.stageHashes().relief == land.stageHashes().relief;
    cache_ = hasSameRelief ? earlier->cache_
                           : std::make_shared<const LandCache<Digest, BuiltLeg>>(
                                 land.cacheBudget(), CacheScope::LaterWorldsToo, kPlanPriority);
}

std::shared_ptr<const BuiltLeg> DrawnRoads::known(std::size_t leg) const {
    const std::lock_guard lock(mutex_);
    return built_[leg];
}

std::vector<std::size_t> DrawnRoads::legsBefore(std::size_t leg) const {
    std::vector<std::size_t> before = legsIn(legs_[leg].bounds);
    std::erase_if(before, [&](std::size_t other) {
        return legs_[other].turn >= legs_[leg].turn || !legs_[leg].mayMeet(legs_[other]);
    });
    return before;
}

std::shared_ptr<const BuiltLeg> DrawnRoads::built(std::size_t leg) const {
    // This uses a list and not recursion, since each of thousands of strokes may cross the one before it.
    for (std::vector<std::size_t> waiting{leg}; !waiting.empty();) {
        const std::size_t next = waiting.back();
        const std::vector<std::size_t> before = known(next) ? std::vector<std::size_t>() : legsBefore(next);
        const auto missing =
            std::find_if(before.begin(), before.end(), [&](std::size_t other) { return !known(other); });
        if (missing != before.end()) {
            waiting.push_back(*missing);
            continue;
        }
        if (!known(next)) build(next, before);
        waiting.pop_back();
    }
    return known(leg);
}

void DrawnRoads::build(std::size_t leg, std::span<const std::size_t> before) const {
    const Area& bounds = legs_[leg].bounds;
    Surroundings around{CellKey::of(legs_[leg].line()[0]).middle()};
    for (const auto& works : parishes_.earthworksIn(bounds)) around.add(works->parish());
    for (const Village& village : villages_->within(land_, bounds)) around.add(village, land_);
    for (const std::size_t other : before) {
        const auto earlier = known(other);
        around.add(earlier->works->parish());
        if (legs_[other].road != legs_[leg].road || earlier->course.empty()) continue;
        if (other + 1 == leg) around.ends.push_back(Point::of(earlier->course.back().column(), around.origin));
        if (other == leg + 1) around.ends.push_back(Point::of(earlier->course.front().column(), around.origin));
    }

    const WorldSettings::Roads& roads = land_.settings().roads;
    const Digest inputs = Digest(land_.stageHashes().relief)
                              .addFloats(roads.width, roads.gradient)
                              .add(legs_[leg].digest(), around.digest());
    auto result = cache_->getOrMake(
        land_, inputs, [&](const Topography& land) { return buildLeg(land, legs_[leg], std::move(around)); });
    const std::lock_guard lock(mutex_);
    built_[leg] = std::move(result);
}

}  // namespace yonder::country
