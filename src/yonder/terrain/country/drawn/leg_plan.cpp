#include "yonder/terrain/country/drawn/leg_plan.hpp"

#include <fmt/format.h>

#include "yonder/terrain/country/drawn/road_building.hpp"

namespace yonder::country {
namespace {

constexpr float kAtAJoint = 125;  // How far from a joint the road may really end.

class LegBuilder {
public:
    LegBuilder(const Topography& land, const Leg& leg, Surroundings around)
        : land_(land), leg_(leg), around_(std::move(around)), parish_() {
        parish_.site.cell = CellKey::of(around_.origin);
        parish_.isDrawnRoad = true;
        const Meeting from = placeJoint(land, *leg.road, leg.from), to = placeJoint(land, *leg.road, leg.to);
        for (std::size_t i = from.point; i <= to.point; ++i) {
            const ColumnPos place = i == from.point ? from.place : i == to.point ? to.place : leg.road->points[i];
            line_.push_back(Point::of(place, around_.origin));
        }
        ground_ = sampleGround(land, around_.origin, line_);
    }

    BuiltLeg build() && {
        std::size_t first = 0, last = line_.size() - 1;
        while (first < last && ground_[first].isOpenWater) ++first;
        while (last > first && ground_[last].isOpenWater) --last;
        noteWater(0, first);
        buildBetween(first, last);
        noteWater(last, line_.size() - 1);
        built_.works = std::make_shared<const Earthworks>(std::move(parish_));
        return std::move(built_);
    }

private:
    [[nodiscard]] float lengthBetween(std::size_t first, std::size_t last) const {
        float length = 0;
        for (std::size_t i = first; i < last; ++i) length += (line_[i + 1] - line_[i]).length();
        return length;
    }

    void noteGap(std::size_t first, std::size_t last, std::string_view why) {
        const bool goesOn = !built_.gaps.empty() && built_.gaps.back().message.ends_with(why) &&
                            built_.gaps.back().line.back() == line_[first].from(around_.origin);
        Unbuilt& gap = goesOn ? built_.gaps.back() : built_.gaps.emplace_back();
        for (std::size_t i = first; i <= last; ++i) gap.line.push_back(line_[i].from(around_.origin));
        gap.message = fmt::format("the drawn road is not built from {},{} to {},{}: {}", gap.line.front().x,
                                  gap.line.front().z, gap.line.back().x, gap.line.back().z, why);
    }

    /// Reports a gap where an end of the leg lies over water. A stroke that goes only a little past the shore is meant
    /// to end there, so that is not reported.
    void noteWater(std::size_t first, std::size_t last) {
        constexpr float kOvershoot = 100;
        if (lengthBetween(first, last) > kOvershoot)
            noteGap(
                first, last,
                fmt::format("that is water, and a bridge needs land at both ends, within {} blocks", kLongestCrossing));
    }

    /// Builds between two dry points. If the road cannot get round or over the widest water between them, it is built
    /// to each shore.
    void buildBetween(std::size_t first, std::size_t last) {
        if (first == last || connect(first, last)) return;
        std::size_t shore = first, farShore = first;
        for (std::size_t dry = first, next = first + 1; next <= last; ++next) {
            if (ground_[next].isOpenWater) continue;
            if (next > dry + 1 && lengthBetween(dry, next) > lengthBetween(shore, farShore))
                std::tie(shore, farShore) = std::tie(dry, next);
            dry = next;
        }
        if (shore == farShore) return buildInHalves(first, last);
        buildBetween(first, shore);
        noteGap(
            shore, farShore,
            fmt::format("that is water, and a bridge needs low land at both ends, within {} blocks", kLongestCrossing));
        buildBetween(farShore, last);
    }

    /// Builds each half separately, so that a peak at one end does not lose the whole leg. The halves meet at the
    /// lowest ground near the middle.
    void buildInHalves(std::size_t first, std::size_t last) {
        constexpr float kShortestHalved = 900;
        const std::size_t third = (last - first) / 3;
        if (third == 0 || lengthBetween(first, last) < kShortestHalved)
            return noteGap(first, last,
                           "there is no way that is gentle enough; draw it round, or raise roads.gradient");
        std::size_t middle = first + third;
        for (std::size_t i = middle; i <= last - third; ++i) {
            if (std::pair(ground_[i].isWet, ground_[i].height) <
                std::pair(ground_[middle].isWet, ground_[middle].height))
                middle = i;
        }
        buildBetween(first, middle);
        if (!built_.course.empty()) {
            const Point end = Point::of(built_.course.back().column(), around_.origin);
            if ((end - line_[middle]).length() < kAtAJoint) line_[middle] = end;
        }
        buildBetween(middle, last);
    }

    /// A leg that ends at a joint must meet the end of the neighbouring leg, if that has been built.
    [[nodiscard]] Terminus terminusAt(std::size_t point) const {
        constexpr float kSnap = 30;
        const bool isJoint = (point == 0 && !leg_.from.isEnd) || (point + 1 == line_.size() && !leg_.to.isEnd);
        for (const Point end : around_.ends) {
            if (isJoint && (end - line_[point]).length() < kAtAJoint) return {end, kSnap};
        }
        return {line_[point], kSnap};
    }

    /// Returns whether it could build a road between two points. The search uses less than the full gradient, to allow
    /// for the ground between its nodes, and still less after each failure.
    bool connect(std::size_t first, std::size_t last) {
        constexpr std::array kShares{0.82F, 0.78F, 0.72F, 0.66F, 0.6F};
        for (const float margin : kRoadMargins) {
            Corridor corridor(land_, around_, std::span(line_).subspan(first, last - first + 1),
                              static_cast<float>(leg_.road->size), margin);
            for (const float share : kShares) {
                const std::vector<Waymark> marks =
                    searchRoad(corridor, terminusAt(first), terminusAt(last), land_.settings().roads.gradient * share);
                if (marks.empty()) break;
                const std::optional<Point> failure = buildAlong(corridor, marks);
                if (!failure) return true;
                corridor.avoid(*failure);
            }
        }
        return false;
    }

    /// Builds all the new stretches along the marks. If one fails, it builds none and returns the place of the failure.
    std::optional<Point> buildAlong(const Corridor& corridor, std::span<const Waymark> marks) {
        const std::size_t waysBefore = around_.ways.size();
        std::vector<BlockPos> course{parish_.blockOver({marks[0].at, marks[0].height})};
        for (std::size_t first = 0, last = 1; last < marks.size(); first = last++) {
            if (marks[first].isOnARoad && marks[last].isOnARoad) {
                course.push_back(parish_.blockOver({marks[last].at, marks[last].height}));
                continue;
            }
            while (last + 1 < marks.size() && !marks[last].isOnARoad) ++last;
            std::variant<Way, Point> way = buildWay(land_, corridor, around_, marks.subspan(first, last - first + 1));
            if (const Point* failure = std::get_if<Point>(&way)) {
                around_.ways.resize(waysBefore);
                return *failure;
            }
            course.pop_back();
            for (const WayPoint& point : around_.ways.emplace_back(std::get<Way>(std::move(way))).points)
                course.push_back(parish_.blockOver(point));
        }
        parish_.ways.insert(parish_.ways.end(), around_.ways.begin() + static_cast<std::ptrdiff_t>(waysBefore),
                            around_.ways.end());
        built_.course.insert(built_.course.end(), course.begin(), course.end());
        return std::nullopt;
    }

    const Topography& land_;
    const Leg& leg_;
    Surroundings around_;  ///< It includes what this leg has built so far.
    Parish parish_;
    std::vector<Point> line_;
    std::vector<GroundSample> ground_;  ///< The ground at each point of the line.
    BuiltLeg built_;
};

}  // namespace

BuiltLeg buildLeg(const Topography& land, const Leg& leg, Surroundings around) {
    return LegBuilder(land, leg, std::move(around)).build();
}

}  // namespace yonder::country
