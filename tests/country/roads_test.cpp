// What roads and settlements must be like.

#include <fmt/format.h>

#include "support/drained_worlds.hpp"
#include "support/properties.hpp"
#include "support/walking.hpp"
#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/world/region.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

using country::Parish;
using country::Way;
using country::WayKind;
using country::WayPoint;
using SharedWorks = std::shared_ptr<const country::Earthworks>;

/// Around the settlement that is nearest to a place, if there is one within 12 km.
std::vector<SharedWorks> parishesNear(const Landscape& land, ColumnPos place, int radius) {
    for (int away = 1500; away <= 12'000; away *= 2) {
        const std::vector<country::SettlementSite> seats =
            land.country()->parishes().sitesIn(Area{place, place}.grown(away));
        if (!seats.empty()) return land.country()->earthworksIn(seats[seats.size() / 2].cell.area().grown(radius));
    }
    return {};
}

/// The ways that go on into other parishes.
std::vector<int> exitsOf(const Parish& parish) {
    std::vector<int> exits;
    for (int i = 0; i < std::ssize(parish.ways); ++i) {
        if (parish.ways[i].leadsTo) exits.push_back(i);
    }
    return exits;
}

/// Each is gentle, starts on another, and ends at a junction or where a neighbour's starts.
void expectSoundRoads(const Landscape& land, const Parish& parish) {
    for (int i = 0; i < std::ssize(parish.ways); ++i) {
        const Way& way = parish.ways[i];
        if (way.points.empty() || !way.isRoad()) continue;
        const std::string where =
            fmt::format("seed {} at {}", land.settings().seed, formatPlace({parish.blockOver(way.points.back())}));
        for (std::size_t k = 1; k < way.points.size(); ++k) {
            const WayPoint &from = way.points[k - 1], &to = way.points[k];
            ASSERT_LE(std::abs(to.height - from.height), (to.at - from.at).length() / 4 + 1e-3F) << where;
        }
        if (way.start.way >= 0) {
            EXPECT_EQ(parish.pointAt(way.start).at.from({}), way.points[0].at.from({})) << where;
            EXPECT_NEAR(parish.pointAt(way.start).height, way.points[0].height, 0.05) << where;
        }
        if (way.leadsTo) {
            const SharedWorks next = land.country()->parishes().earthworksOf(*way.leadsTo);
            const int back = next->parish().wayTo(parish.site.cell);
            ASSERT_GE(back, 0) << where;
            const WayPoint& theirs = next->parish().ways[back].points.back();
            EXPECT_EQ(next->parish().blockOver(theirs).column(), parish.blockOver(way.points.back()).column()) << where;
            EXPECT_NEAR(theirs.height, way.points.back().height, 0.05) << where;
        } else if (way.kind != WayKind::Square) {
            EXPECT_TRUE(std::any_of(parish.ways.begin(), parish.ways.end(), [&](const Way& other) {
                return !other.points.empty() && other.start == endOf(parish.ways, i);
            })) << where;
        }
    }
}

TEST(Roads, JoinFourInFiveSettlementsAreGentleAndEndAtSomething) {
    for (std::uint64_t seed = 300; seed <= 310; ++seed) {
        const Landscape land(presetWithSeed("homelands", seed));
        const ColumnPos around =
            seed < 310 ? ColumnPos() : ColumnPos{1'000'000'000'000'000'000, -1'000'000'000'000'000'000};
        int settlements = 0, joined = 0;
        for (const SharedWorks& works : parishesNear(land, nearest(land, "town", around).column(), 3000)) {
            const Parish& parish = works->parish();
            expectSoundRoads(land, parish);
            settlements += static_cast<int>(parish.settlements.size());
            const std::size_t links = exitsOf(parish).size();
            joined += links > 0 ? static_cast<int>(parish.settlements.size()) : 0;
            EXPECT_TRUE(links != 1 || !parish.settlements.empty()) << seed;
        }
        EXPECT_GE(settlements, 8) << seed;
        EXPECT_GE(5 * joined, 4 * settlements) << seed;
    }
}

/// From inside one door to inside another, which is up to two parishes on.
std::vector<BlockPos> errandFrom(const Landscape& land, SharedWorks works, NoiseRng& rng) {
    std::vector<BlockPos> path;
    const auto someDoor = [&](const Parish& parish) {
        const std::vector<int>& doors = parish.settlements[rng() % parish.settlements.size()].doors;
        return endOf(parish.ways, doors[rng() % doors.size()]);
    };
    country::Junction from = someDoor(works->parish());
    for (int hops = 2;; --hops) {
        const Parish& parish = works->parish();
        const std::vector<int> exits = exitsOf(parish);
        const bool isLast = exits.empty() || (hops <= 0 && !parish.settlements.empty());
        const country::Junction to = isLast ? someDoor(parish) : endOf(parish.ways, exits[rng() % exits.size()]);
        for (const WayPoint& point : walkBetween(parish.ways, from, to)) path.push_back(parish.blockOver(point));
        if (isLast) break;
        const country::CellKey left = parish.site.cell;
        works = land.country()->parishes().earthworksOf(parish.ways[to.way].leadsTo.value_or(left));
        from = endOf(works->parish().ways, works->parish().wayTo(left));
    }
    for (int end = 0; end < 2 && path.size() > 1; ++end) {
        const auto inward = [&](auto BlockPos::*axis) {
            return path.back().*axis +
                   2 * std::clamp<std::int64_t>(path.back().*axis - path[path.size() - 2].*axis, -1, 1);
        };
        path.push_back({inward(&BlockPos::x), path.back().y, inward(&BlockPos::z)});
        std::reverse(path.begin(), path.end());
    }
    return path;
}

/// Returns how many strides it has walked.
std::size_t expectErrandsAreWalked(const WorldSettings& settings, ColumnPos around, int errands, NoiseRng& rng) {
    const auto terrain = std::make_shared<const Terrain>(settings);
    std::vector<SharedWorks> parishes = parishesNear(terrain->land(), around, 1500);
    std::erase_if(parishes, [](const SharedWorks& works) { return works->parish().settlements.empty(); });
    std::size_t strides = 0;
    for (int i = 0; i < errands && !parishes.empty(); ++i) {
        const SharedWorks& start = parishes[rng() % parishes.size()];
        expectSoundRoads(terrain->land(), start->parish());
        const std::vector<BlockPos> path = errandFrom(terrain->land(), start, rng);
        EXPECT_TRUE(walks(terrain, path));
        strides += path.size();
    }
    return strides;
}

TEST(Roads, TakeTheWalkerFromDoorToDoor) {
    std::size_t strides = 0;
    for (std::uint64_t seed = 320; seed < 332; ++seed) {
        NoiseRng rng(seed);
        strides += expectErrandsAreWalked(presetWithSeed(seed % 4 == 0 ? "isles" : "homelands", seed),
                                          kPlaces[seed % 3], 3, rng);
    }
    EXPECT_GT(strides, 10'000U);
}

TEST(Roads, CanBeWalkedWithAnySettings) {
    std::size_t strides = 0;
    EXPECT_TRUE(holdsForAll(24, [&](NoiseRng& rng) {
        WorldSettings settings = randomSettings(rng, rng.unit() * 0.15F);
        for (const char* group : {"settlements", "roads", "fields"}) {
            for (const Parameter& parameter : groupNamed(group).parameters) randomise(settings, parameter, rng);
        }
        settings.settlements.enabled = true;
        settings.caves.openings = rng.unit();
        strides += expectErrandsAreWalked(settings, {}, 1, rng);
        return !testing::Test::HasFailure();
    }));
    EXPECT_GT(strides, 2000U);
}

TEST(Country, BlocksDoNotDependOnTheOrderOrOnWhatIsRemembered) {
    const WorldSettings settings = presetWithSeed("homelands", 3);
    const Terrain first(settings);
    std::vector<ChunkKey> keys;
    for (const char* what : {"town", "bridge", "village"}) {
        for (const BlockPos place : findPlaces(first.land(), parseSearchTarget(what), {}, 2)) {
            for (const int level : {0, 2, 5}) keys.push_back(ChunkKey::containing(place, level));
        }
    }
    WorldSettings other = settings;
    other.roads.loops = 1;
    const Terrain earlier(other);
    for (const ChunkKey key : keys) static_cast<void>(earlier.generate(key));
    const Terrain heir(settings, {}, &earlier), forgetful(settings, {.cacheBytes = 4 << 20});
    std::reverse(keys.begin(), keys.end());
    for (const ChunkKey key : keys) {
        const std::uint64_t expected = fingerprint(first.generate(key));
        EXPECT_EQ(fingerprint(heir.generate(key)), expected);
        EXPECT_EQ(fingerprint(forgetful.generate(key)), expected);
    }
}

TEST(Country, HeightsAndLoneColumnsAgreeWithTheChunks) {
    const Landscape land(presetWithSeed("homelands", 3));
    for (const char* what : {"town", "bridge"}) {
        const BlockPos place = nearest(land, what);
        const Grid<2> grid{{place.x - 40, place.z - 40}, {80, 80}};
        const std::vector<Column> columns = land.columns(grid, 0), wild = land.wild().columns(grid, 0);
        const std::vector<float> heights = sampleHeights(land, grid);
        int moved = 0;
        for (int i = 0; i < 80 * 80; ++i) {
            ASSERT_EQ(heights[i], columns[i].ground.height);
            moved += heights[i] != wild[i].ground.height ? 1 : 0;
            if (i % 37 != 0) continue;
            const Column alone = land.column({grid.origin[0] + i % 80, grid.origin[1] + i / 80});
            ASSERT_EQ(std::tuple(alone.ground.height, alone.ground.top, alone.works.top),
                      std::tuple(heights[i], columns[i].ground.top, columns[i].works.top));
        }
        EXPECT_GT(moved, 200);
    }
}

TEST(Jetties, EndJustOverTheWaterButInAWorldOfFormat3) {
    const auto heightsOfJetties = [](const WorldSettings& settings) {
        const Landscape land(settings);
        std::vector<float> heights;
        for (const SharedWorks& works : land.country()->earthworksIn(Area{{3188, 3077}, {3188, 3077}}.grown(12'000))) {
            for (const Way& way : works->parish().ways) {
                if (way.kind != WayKind::Jetty || way.points.empty()) continue;
                heights.push_back(way.points.back().height -
                                  land.column(works->parish().blockOver(way.points.back()).column()).water.level);
            }
        }
        return heights;
    };
    WorldSettings settings = presetWithSeed("isles", 6412);
    const std::vector<float> now = heightsOfJetties(settings);
    EXPECT_THAT(now, testing::Each(testing::Le(3)));
    settings.settlements.oldJetties = true;
    const std::vector<float> before = heightsOfJetties(settings);
    EXPECT_THAT(before, testing::Contains(testing::Ge(8)));
    EXPECT_GT(now.size() * 4, before.size() * 3) << now.size() << " of " << before.size();
}

}  // namespace
}  // namespace yonder
