// What medium and high quality add, each measured where geometry says that it must show. Low is the control.

#include "support/drawing.hpp"
#include "support/worlds.hpp"
#include "viewer/render/art/daylight.hpp"
#include "viewer/render/plan/projection.hpp"

namespace yonder {
namespace {

/// The mean of each channel around where a point, relative to the camera, is drawn.
glm::vec3 colourAt(const Image& image, const StreamView& view, glm::vec3 point) {
    const glm::vec4 clip = viewProjection(view, view.pose, 1, 2) * glm::vec4(point, 1);
    const auto x = static_cast<int>((clip.x / clip.w + 1) / 2 * static_cast<float>(image.width));
    const auto y = static_cast<int>((1 - clip.y / clip.w) / 2 * static_cast<float>(image.height));
    glm::vec3 sum{};
    for (int i = 0; i < 25; ++i) {
        const Pixel pixel = image.pixels.at((y + i / 5 - 2) * image.width + x + i % 5 - 2);
        sum += glm::vec3(pixel[0], pixel[1], pixel[2]);
    }
    return sum / 25.0F;
}

/// Flat ground at `height`, under small floating islands.
WorldSettings islandsOver(float height) {
    WorldSettings settings = plainAt(height);
    settings.islands = {{{.octaves = 1, .wavelength = 160}}, 40, 0.35F, 110, 0};
    return settings;
}

/// The colour at a point, as a share of what it would be without the islands.
glm::vec3 shareOfBare(const WorldSettings& settings, const Scene& scene, glm::vec3 point) {
    WorldSettings bare = settings;
    bare.islands.thickness = 0;
    return colourAt(Rendering::draw(settings, scene), scene.view, point) /
           colourAt(Rendering::draw(bare, scene), scene.view, point);
}

/// A block in the thick of an island.
BlockPos heartOfAnIsland(const Landscape& land) {
    const std::vector<Column> columns = land.columns({{0, 0}, {100, 100}, 8}, 0);
    const auto thickness = [](const Column& column) { return column.island.height - column.underside; };
    const auto thickest = std::max_element(
        columns.begin(), columns.end(), [&](const Column& a, const Column& b) { return thickness(a) < thickness(b); });
    const std::int64_t index = thickest - columns.begin();
    return {index % 100 * 8, std::lround((thickest->island.height + thickest->underside) / 2), index / 100 * 8};
}

TEST_F(Rendering, AnIslandCastsAShadowAtMediumAndHighQuality) {
    constexpr int kGround = 20;
    const WorldSettings settings = islandsOver(kGround);
    const BlockPos heart = heartOfAnIsland(Landscape(settings));
    const glm::vec3 toSun = toSunAt(11);
    const glm::vec3 fall = -toSun * (static_cast<float>(heart.y - kGround) / toSun.y);
    for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High}) {
        Scene scene = sceneAt({heart, {}, 0, -90}, quality);
        scene.view.pose.move({fall.x, fall.y + 30, fall.z});
        scene.view.distance = 2000;
        scene.hour = 11;
        const float kept = shareOfBare(settings, scene, {0, -30, 0}).g;
        if (quality == Quality::Low) {
            EXPECT_NEAR(kept, 1, 0.06);  // An island changes the tint of the grass under it.
        } else {
            EXPECT_LT(kept, 0.8);
        }
    }
}

TEST_F(Rendering, TheSeaReflectsAnIslandAtHighQuality) {
    const WorldSettings settings = islandsOver(-200);
    const BlockPos heart = heartOfAnIsland(Landscape(settings));
    for (const Quality quality : {Quality::Medium, Quality::High}) {
        Scene scene = sceneAt({{heart.x, 4, heart.z + 330}}, quality);
        scene.view.distance = 2000;
        scene.adapts = false;
        const glm::vec3 mirrored(0, -heart.y - 4, -330);
        const float kept = shareOfBare(settings, scene, mirrored).b;
        if (quality == Quality::High) {
            EXPECT_LT(kept, 0.88);
        } else {
            EXPECT_NEAR(kept, 1, 0.04);
        }
    }
}

TEST_F(Rendering, TheSkylineIsSmoothedAtEveryQuality) {
    for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High}) {
        Scene scene = sceneAt({{0, 900, 0}, {}, 30, 5}, quality);
        scene.view.distance = 9000;
        const Image smooth = draw(loadWorld("alps"), scene);
        scene.overlay = Overlay::Holes;
        const Image land = draw(loadWorld("alps"), scene);
        // With hard edges, the first pixel of land would be as far from the sky's colour as the one under it.
        int blends = 0;
        for (int x = 0; x < land.width; ++x) {
            const int top = std::clamp(skyline(land, x), 2, land.height - 2);
            const auto blue = [&](int y) { return int{smooth.at(x, y)[2]}; };
            blends += blue(top - 2) > blue(top) + 6 && blue(top) > blue(top + 1) + 6 ? 1 : 0;
        }
        EXPECT_GT(blends, 25);
    }
}

}  // namespace
}  // namespace yonder
