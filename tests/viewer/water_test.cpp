// Rivers and lakes as they are drawn.

#include <numbers>

#include "support/drained_worlds.hpp"
#include "support/drawing.hpp"
#include "yonder/drawable/waterfalls.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/river_course.hpp"

namespace yonder {
namespace {

double shareOf(const Image& image, auto isCounted) {
    return static_cast<double>(std::count_if(image.pixels.begin(), image.pixels.end(), isCounted)) /
           static_cast<double>(image.pixels.size());
}

bool looksWet(Pixel pixel) {
    return pixel[2] > pixel[0] + 25 && pixel[2] + 25 > pixel[1];
}

double difference(const Image& a, const Image& b) {
    double sum = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) sum += std::abs(a.pixels[i][1] - b.pixels[i][1]);
    return sum / static_cast<double>(a.pixels.size());
}

/// On the surface of the water.
BlockPos deepestNear(const Landscape& land, BlockPos shore) {
    constexpr int kSide = 64, kStep = 20, kReach = kSide * kStep / 2;
    const Grid<2> grid{{shore.x - kReach, shore.z - kReach}, {kSide, kSide}, kStep};
    const auto heights = sampleHeights(land, grid), water = sampleHeights(land, grid, HeightLayer::Water);
    int deepest = 0;
    for (int i = 0; i < kSide * kSide; ++i)
        deepest = water[i] - heights[i] > water[deepest] - heights[deepest] ? i : deepest;
    return {shore.x - kReach + deepest % kSide * kStep, std::lround(water[deepest]),
            shore.z - kReach + deepest / kSide * kStep};
}

struct Waterside : Rendering {
    /// From `height` above the lake, looking straight down on it.
    [[nodiscard]] Scene overLake(int height) const {
        Scene scene = sceneAt({{lake.x, lake.y + height, lake.z}, {0.5, 0.5, 0.5}, 0, -90});
        scene.view.distance = 1500;
        return scene;
    }

    WorldSettings settings = highlands();
    Landscape land{settings};
    BlockPos lake = deepestNear(land, nearest(land, "lake", {9000, 7000}));
};

TEST_F(Waterside, AMountainLakeIsWaterAtEveryLevelAndFromUnderIt) {
    ASSERT_GT(lake.y, 100);
    EXPECT_GT(shareOf(draw(settings, overLake(25)), looksWet), 0.99);
    Scene scene = overLake(60);
    const Image near = draw(settings, scene);
    scene.view.detail = 64;
    EXPECT_LT(difference(draw(settings, scene), near), 3);

    scene = overLake(-8);
    scene.view.pose.pitch = 0;
    EXPECT_GT(shareOf(draw(settings, scene), looksWet), 0.97);
}

TEST_F(Waterside, AMountainLakeMirrorsItsMountainsAtHighQuality) {
    Scene scene = overLake(3);
    scene.view.pose.pitch = 0;
    scene.view.distance = 4000;
    // How well the changes of blue along each row below the horizon follow those of the row as far above it.
    const auto symmetry = [&](Quality quality) {
        scene.quality = quality;
        const Image image = draw(settings, scene);
        constexpr int kApart = 24;
        const auto change = [&](int x, int y) { return image.at(x + kApart, y)[2] - image.at(x, y)[2]; };
        double product = 0, above = 0, below = 0;
        for (int row = 8; row < 70; ++row) {
            for (int x = 0; x + kApart < image.width; ++x) {
                const int up = change(x, image.height / 2 - 1 - row), down = change(x, image.height / 2 + row);
                product += up * down;
                above += up * up;
                below += down * down;
            }
        }
        return product / std::sqrt(above * below);
    };
    const double mirrored = symmetry(Quality::High), plain = symmetry(Quality::Medium);
    EXPECT_GT(mirrored, plain + 0.2);
}

TEST_F(Waterside, AFallIsWhite) {
    const BlockPos fall = nearest(land, "waterfall", {-6000, 5000});
    Scene scene = sceneAt({{fall.x, fall.y + 30, fall.z}, {}, 0, -90});
    scene.view.distance = 500;
    scene.view.detail = 2;
    scene.hour = 12;
    const auto isWhite = [](Pixel pixel) { return std::min({pixel[0], pixel[1], pixel[2]}) > 185; };
    EXPECT_GT(shareOf(draw(settings, scene), isWhite), 0.002);
}

TEST_F(Rendering, AFallPartsIntoStrandsAndThrowsUpSpray) {
    const WorldSettings settings = presetWithSeed("highlands", parseSeed("quince"));
    const Terrain terrain(settings);
    std::vector<Waterfall> falls = findWaterfalls(terrain.survey(StackKey::of(ChunkKey::containing({675, 0, 196}))));
    ASSERT_EQ(falls.size(), 1);
    EXPECT_NEAR(falls[0].height(), 57, 1);

    Scene scene = sceneAt({{715, 822, 194}, {}, 270, 0}, Quality::Medium);
    scene.view.distance = 300;
    const Image image = draw(settings, scene);
    // Along a row, the water's white gives way to rock and comes back.
    int strands = 0;
    for (int y = 60; y < 160; ++y) {
        for (int x = 200; x < 280; ++x) strands += image.at(x, y)[2] < 170 && image.at(x + 1, y)[2] >= 170 ? 1 : 0;
    }
    EXPECT_GT(strands, 250);
    // Beside it the rock is dark with wet, and pale with spray lower down.
    const auto blueAround = [&](int x, int y) {
        int sum = 0;
        for (int i = 0; i < 100; ++i) sum += image.at(x + i % 10, y + i / 10)[2];
        return sum / 100;
    };
    EXPECT_GT(blueAround(180, 225), blueAround(180, 90) + 40);
}

TEST_F(Rendering, NoPaleLineRunsAlongAFarShore) {
    const WorldSettings settings = presetWithSeed("highlands", parseSeed("quince"));
    Scene scene = sceneAt(openingView(Landscape(settings)), Quality::High);
    scene.view.distance = 5000;
    scene.view.detail = 4;
    const Image image = draw(settings, scene);
    // Going down each column, the first of the lake is no paler than what comes next.
    int columns = 0, pale = 0;
    for (int x = 120; x < 330; ++x) {
        int y = 140;
        while (y < 200 && !(looksWet(image.at(x, y)) && image.at(x, y)[2] > image.at(x, y)[1])) ++y;
        if (y == 200) continue;
        ++columns;
        pale += std::max(image.at(x, y)[0], image.at(x, y + 1)[0]) > image.at(x, y + 4)[0] + 20 ? 1 : 0;
    }
    ASSERT_GT(columns, 150);
    EXPECT_LT(pale, columns / 4);
}

TEST_F(Rendering, ARiverShowsFromFarOff) {
    // Voxels here are 64 blocks wide, more than any river in sight.
    WorldSettings settings = loadWorld("badlands");
    settings.drainage.lakes = 0;
    const std::vector<ColumnPos> course = riverCourse(Landscape(settings), {}, 256);
    Scene scene = sceneAt({{course[course.size() / 2].x, 2150, course[course.size() / 2].z}, {}, 0, -90});
    scene.view.distance = 3000;
    scene.view.detail = 12;
    const auto isCool = [](Pixel pixel) { return pixel[2] > pixel[0] + 10; };
    EXPECT_GT(shareOf(draw(settings, scene), isCool), 0.005);
    settings.drainage.rain = 0;
    EXPECT_EQ(shareOf(draw(settings, scene), isCool), 0);
}

TEST_F(Waterside, RipplesMoveDownstream) {
    const std::vector<ColumnPos> course = riverCourse(land, {5500, 16'000}, 64);
    const std::vector<Column> columns = land.columns(course);
    const auto slow = std::find_if(columns.rbegin(), columns.rend(), [](const Column& column) {
        return column.water.stands && !column.water.isLake && column.water.level - column.ground.height > 3;
    });
    ASSERT_NE(slow, columns.rend());
    const ColumnPos place = course[columns.rend() - slow - 1];
    const double downstream = std::atan2(slow->water.flowX, -slow->water.flowZ) * 180 / std::numbers::pi;
    // Looking across it, at a slant that shows the ripples, so that downstream is to the right.
    Scene scene =
        sceneAt({{place.x, std::lround(slow->water.level) + 2, place.z}, {0.5, 0, 0.5}, downstream - 90, -25});
    scene.view.distance = 200;
    const Image first = draw(settings, scene);
    scene.seconds = 0.05;
    const Image second = draw(settings, scene);
    // Where a pattern moves right, each pixel changes towards what was on its left.
    double product = 0, changes = 0, slopes = 0;
    for (int i = 60 * first.width; i < 150 * first.width; ++i) {
        const int change = second.pixels[i][2] - first.pixels[i][2],
                  toLeft = first.pixels[i - 3][2] - first.pixels[i + 3][2];
        product += change * toLeft;
        changes += change * change;
        slopes += toLeft * toLeft;
    }
    EXPECT_GT(product / std::sqrt(changes * slopes), 0.1);
}

TEST_F(Rendering, AnExportsRegionIsOutlinedOnDeepWater) {
    Scene scene = sceneAt({{0, 200, 0}, {}, 0, -90});
    const Image plain = draw(plainAt(-300), scene);
    scene.region = Region{{-40, -16384, -40}, {80, 32768, 80}};
    const Image marked = draw(plainAt(-300), scene);
    const auto orange = [](const Image& image) {
        return std::count_if(image.pixels.begin(), image.pixels.end(),
                             [](Pixel pixel) { return pixel[0] > pixel[2] + 80; });
    };
    EXPECT_GT(orange(marked), orange(plain) + 500);
}

}  // namespace
}  // namespace yonder
