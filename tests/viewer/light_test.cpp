// The sky, the air, and what gives light of its own.

#include "support/drained_worlds.hpp"
#include "support/drawing.hpp"
#include "viewer/render/art/daylight.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

FrameUniforms lightAt(double hour) {
    FrameUniforms frame{};
    Daylight(hour).light(frame);
    return frame;
}

TEST(Sky, IsBlueOverheadAndReddensTheSunAsItSets) {
    const Sky noon(0.75F), sunset(0.02F);
    EXPECT_GT(noon.radiance.back().b, noon.radiance.back().r * 2.5F);
    // Rayleigh's optical depth at 550 nm is about 0.1, and ozone and haze add a little.
    EXPECT_NEAR(Sky(1).onGround.g, 0.86, 0.04);
    EXPECT_GT(sunset.onGround.r, sunset.onGround.b * 20);
    EXPECT_GT(sunset.radiance.front().r, sunset.radiance.front().b * 3);
    EXPECT_LT(Sky(-0.025F).onGround.r, Sky(-0.025F).onClouds.r / 10);
    EXPECT_GT(Sky(-0.025F).onClouds.r, 0.005);
}

TEST(Daylight, ItsSkyNeverJumpsAndNeverGoesOut) {
    FrameUniforms last = lightAt(0);
    for (int minute = 4; minute <= 24 * 60; minute += 4) {
        const FrameUniforms now = lightAt(minute / 60.0);
        EXPECT_LT(glm::distance(now.ambientColour, last.ambientColour), 0.2) << minute;
        EXPECT_GT(now.ambientColour.b, 0.04) << minute;
        last = now;
    }
}

/// The mean difference between a pixel and those on either side, which dither raises and a smooth picture does not.
double graininess(const Image& image) {
    constexpr int kStep = 2;
    double sum = 0;
    for (int y = 0; y < image.height; ++y) {
        for (int x = kStep; x + kStep < image.width; ++x)
            sum += std::abs(image.at(x - kStep, y)[1] - 2 * image.at(x, y)[1] + image.at(x + kStep, y)[1]);
    }
    return sum / (image.height * (image.width - 2 * kStep));
}

TEST_F(Rendering, CloudsAreCleanFromAboveWithinAndBelowAtEveryQuality) {
    WorldSettings ocean = loadWorld("classic");
    ocean.sea.level = 1000;
    for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High, Quality::Ultra}) {
        for (const auto& [altitude, pitch] : {std::pair(3600, -50), {2500, 0}, {1500, 60}}) {
            Scene scene = sceneAt({{6912, altitude, 768}, {}, 0, static_cast<double>(pitch)}, quality);
            scene.view.distance = 20'000;
            scene.view.detail = 30;
            const Image image = draw(ocean, scene);
            EXPECT_GT(std::count_if(image.pixels.begin(), image.pixels.end(),
                                    [](Pixel pixel) { return pixel[0] > 165 && pixel[2] < pixel[0] + 30; }),
                      2000);
            EXPECT_LT(graininess(image), 2.2) << altitude << ' ' << static_cast<int>(quality);
        }
    }
}

int medianGrey(const Image& image) {
    std::vector<int> greys;
    for (const Pixel& pixel : image.pixels) greys.push_back((299 * pixel[0] + 587 * pixel[1] + 114 * pixel[2]) / 1000);
    std::sort(greys.begin(), greys.end());
    return greys[greys.size() / 2];
}

TEST_F(Rendering, TheEyeAdaptsToShadeAndSnowByDayButNotAtDusk) {
    const WorldSettings settings = presetWithSeed("highlands", parseSeed("quince"));
    Scene valley = sceneAt({{2296, 320, -2430}, {}, 0, -28}, Quality::Medium);
    valley.view.distance = 3000;
    EXPECT_GE(medianGrey(draw(settings, valley)), 85);
    valley.hour = 18;
    EXPECT_LT(medianGrey(draw(settings, valley)), 60);

    Scene snow = sceneAt({{0, 9000, 0}, {}, 0, -65});
    snow.hour = 10;
    EXPECT_LE(medianGrey(draw(settings, snow)), 160);
}

TEST_F(Rendering, MistLiesInValleysInTheMorningOnly) {
    const WorldSettings settings = presetWithSeed("fjords", 322);
    Scene scene = sceneAt({{-4074, 163, 3195}, {}, 180, -2});
    // The sun is as high at both hours.
    const auto farEndOfTheLake = [&](double hour) {
        scene.hour = hour;
        return int{draw(settings, scene).at(340, 157)[0]};
    };
    EXPECT_GT(farEndOfTheLake(7), farEndOfTheLake(17) + 15);
}

TEST_F(Rendering, WindowsLightTheGroundAtNight) {
    const Landscape land(highlands());
    const BlockPos village = nearest(land, "village");
    const auto warmPixels = [&](int away) {
        Scene scene = sceneAt(
            {{village.x + away, surfaceAt(land, {village.x + away, village.z}).standing() + 40, village.z}, {}, 0, -90},
            Quality::Medium);
        scene.view = {scene.view.pose, 480, 270, 500, 4};
        scene.headlamp = false;
        scene.hour = 0;
        const Image image = draw(highlands(), scene);
        // Under the moon alone, even grass is bluer than it is green.
        return std::count_if(image.pixels.begin(), image.pixels.end(),
                             [](Pixel pixel) { return pixel[1] > pixel[2] + 18; });
    };
    EXPECT_GT(warmPixels(0), 120);
    EXPECT_LT(warmPixels(200), 30);
}

TEST_F(Rendering, GrassMovesInTheWindAtAnyDistanceFromTheOrigin) {
    const WorldSettings plain = plainAt(20);
    for (const ColumnPos place : {kPlaces[0], kPlaces[2]}) {
        Scene scene = sceneAt({{place.x, surfaceAt(Landscape(plain), place).y + 2, place.z}, {}, 0, -50});
        const Image still = draw(plain, scene);
        scene.seconds = 1.3;
        EXPECT_GT(shareApart(still, draw(plain, scene), 10), 2000.0 / (480 * 270));
    }
}

}  // namespace
}  // namespace yonder
