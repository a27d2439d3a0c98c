#include <nlohmann/json.hpp>
#include <set>

#include "support/exporting.hpp"
#include "support/worlds.hpp"
#include "yonder/exports/masks.hpp"

namespace yonder {
namespace {

using nlohmann::json;

struct Features : Exporting, testing::WithParamInterface<const char*> {
    Features() : Exporting(GetParam()) {}

    json read(ColumnPos min, std::array<int, 2> size, const std::string& kinds = "", int threads = 3) {
        ExportText text = flat(ExportKind::Features, {{min.x, min.z}, size});
        text.kinds = kinds;
        return json::parse(run(text, "features.geojson", threads))["features"];
    }

    [[nodiscard]] Block blockAt(ColumnPos min, const json& point, int up = 0) const {
        const auto whole = [&](std::size_t axis, double sign) {
            return static_cast<std::int64_t>(std::floor(point[axis].get<double>() * sign));
        };
        return readBlocks(terrain, {{min.x + whole(0, 1), whole(2, 1) + up, min.z + whole(1, -1)}, {1, 1, 1}})[0];
    }
};

/// What is left of some features when it does not matter how they are cut up.
struct FeatureSums {
    std::multiset<std::array<double, 3>> points;
    std::map<std::string, double> sizes;         ///< The lengths and areas of each kind.
    std::map<std::array<double, 3>, int> loose;  ///< How many more lines start than end there.

    void add(const json& features, ColumnPos moved) {
        const auto vertex = [&](const json& at) {
            return std::array{at[0].get<double>() + static_cast<double>(moved.x),
                              at[1].get<double>() - static_cast<double>(moved.z), at[2].get<double>()};
        };
        for (const json& feature : features) {
            const json &type = feature["geometry"]["type"], &all = feature["geometry"]["coordinates"];
            double& size = sizes[feature["properties"]["kind"]];
            if (type == "Point") points.insert(vertex(all));
            if (type == "LineString") {
                for (std::size_t i = 1; i < all.size(); ++i)
                    size += std::hypot(vertex(all[i])[0] - vertex(all[i - 1])[0],
                                       vertex(all[i])[1] - vertex(all[i - 1])[1]);
                ++loose[vertex(all.front())];
                --loose[vertex(all.back())];
            }
            for (std::size_t ring = 0; type == "Polygon" && ring < all.size(); ++ring) {
                for (std::size_t i = 1; i < all[ring].size(); ++i) {
                    const auto from = vertex(all[ring][i - 1]), to = vertex(all[ring][i]);
                    size += (from[0] * to[1] - to[0] * from[1]) / 2;
                }
            }
        }
        std::erase_if(loose, [](const auto& entry) { return entry.second == 0; });
    }
};

TEST_P(Features, TileExactly) {
    std::set<std::string> seen;
    for (const char* what : {"village", "lake"}) {
        const std::optional<BlockPos> middle = findNearest(terrain.land(), parseSearchTarget(what), kPlaces.back());
        if (!middle) continue;
        const ColumnPos min{middle->x - 300, middle->z - 291};
        FeatureSums whole, tiled;
        whole.add(read(min, {600, 582}, "", 1), {});
        for (const ColumnPos moved : {ColumnPos{0, 0}, {300, 0}, {0, 291}, {300, 291}})
            tiled.add(read({min.x + moved.x, min.z + moved.z}, {300, 291}), moved);
        EXPECT_EQ(tiled.points, whole.points);
        EXPECT_EQ(tiled.loose, whole.loose);
        for (const auto& [kind, size] : whole.sizes) {
            EXPECT_NEAR(tiled.sizes[kind], size, 0.01) << kind;
            seen.insert(kind);
        }
        int lake = 0;
        for (const Column& column : terrain.land().columns({{min.x, min.z}, {600, 582}}, 0))
            lake += column.water.stands && column.water.isLake ? 1 : 0;
        EXPECT_EQ(whole.sizes["lake"], lake);
    }
    EXPECT_EQ(seen.size(), terrain.land().rivers() != nullptr ? 6U : 4U);
}

TEST_P(Features, AreWhereTheBlocksHaveThem) {
    const BlockPos village = nearest(terrain.land(), "village");
    const ColumnPos min{village.x - 120, village.z - 120};
    const std::vector<std::uint8_t> roads = roadMask(terrain, {{min.x, min.z}, {240, 240}});
    const std::vector<SplatWeights> splats = splatMask(terrain, {{min.x, min.z}, {240, 240}});
    std::map<std::string, int> counts;
    for (const json& feature : read(min, {240, 240})) {
        const std::string kind = feature["properties"]["kind"];
        const json& at = feature["geometry"]["coordinates"];
        if (++counts[kind] > 25) continue;
        if (kind == "tree") {
            EXPECT_THAT(blockAt(min, at), testing::AnyOf(Block::Log, Block::BirchLog));
            EXPECT_TRUE(isOpaque(blockAt(min, at, -1)));
        } else if (kind == "house") {
            EXPECT_EQ(blockAt(min, at, -1), Block::Planks);
            EXPECT_EQ(blockAt(min, at, feature["properties"]["height"].get<int>()), Block::Air);
        } else if (kind == "road" && at.size() > 2) {
            const json& middle = at[at.size() / 2];
            const std::size_t pixel = static_cast<std::size_t>(-middle[1].get<double>()) * 240 +
                                      static_cast<std::size_t>(middle[0].get<double>());
            EXPECT_EQ(roads[pixel], 255);
            EXPECT_LT(splats[pixel][0], 128) << "a path is no grass";
        } else if (kind == "river") {
            for (std::size_t i = 1; i < at.size(); ++i) EXPECT_LE(at[i][2], at[i - 1][2]);
        }
    }
    for (const char* kind : {"tree", "house", "road", "village"}) EXPECT_GT(counts[kind], 0) << kind;
    EXPECT_EQ(read(min, {240, 240}, "house,house").size(), static_cast<std::size_t>(counts["house"]));
    EXPECT_THAT(refusal([&] { return read(min, {9, 9}, "houses"); }), HasSubstr("house"));
    EXPECT_THAT(refusal([&] { return read(min, {16'385, 9}); }), HasSubstr("1 to 16384"));
}

INSTANTIATE_TEST_SUITE_P(, Features, testing::Values("homelands", "highlands", "default"),
                         [](const auto& named) { return std::string(named.param); });

TEST(CountryMasks, ShowRoadsAndFieldsAtWideStepsAndJoinAsTiles) {
    const Terrain terrain(loadWorld("homelands"));
    const BlockPos town = nearest(terrain.land(), "town");
    for (const std::int64_t step : {3, 24, 100}) {
        const Grid<2> whole{{town.x - 40 * step, town.z - 40 * step}, {80, 80}, step};
        const Grid<2> south{{whole.origin[0], town.z}, {80, 40}, step};
        const std::vector<std::uint8_t> roads = roadMask(terrain, whole);
        const std::vector<FieldKind> fields = fieldMask(terrain, whole);
        EXPECT_GT(std::count(roads.begin(), roads.end(), 255), 40) << step;
        EXPECT_EQ(std::vector(roads.begin() + 3200, roads.end()), roadMask(terrain, south)) << step;
        EXPECT_EQ(std::vector(fields.begin() + 3200, fields.end()), fieldMask(terrain, south)) << step;
        if (step > 3) {
            EXPECT_GE(std::set(fields.begin(), fields.end()).size(), 6U) << step;
        }
    }
}

}  // namespace
}  // namespace yonder
