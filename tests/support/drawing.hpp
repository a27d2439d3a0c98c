#pragma once

#include <algorithm>

#include "support/expectations.hpp"
#include "support/process.hpp"
#include "viewer/explorer/explorer.hpp"
#include "viewer/gl/errors.hpp"
#include "viewer/platform/offscreen_context.hpp"
#include "viewer/render/still.hpp"
#include "yonder/io/world.hpp"

namespace yonder {

/// All but the terrain, with Overlay::Holes.
inline constexpr Pixel kBackground{255, 0, 255};

/// For tests that draw in their own process.
struct Rendering : testing::Test {
    static Scene sceneAt(const Pose& pose, Quality quality = Quality::Low) {
        Scene scene;
        scene.quality = quality;
        scene.view = {pose, 480, 270, 32768, 8};
        return scene;
    }

    static Image draw(const WorldSettings& settings, const Scene& scene) {
        return renderStill(makeTerrain(settings, Randomness::Pure), scene, 2).image;
    }

    static double brightness(const Image& image, std::size_t channel) {
        double sum = 0;
        for (const Pixel& pixel : image.pixels) sum += pixel[channel];
        return sum / static_cast<double>(image.pixels.size());
    }

    /// Of the pixels, those whose green differs by more than `levels`.
    static double shareApart(const Image& a, const Image& b, int levels) {
        double count = 0;
        for (std::size_t i = 0; i < a.pixels.size(); ++i)
            count += std::abs(a.pixels[i][1] - b.pixels[i][1]) > levels ? 1 : 0;
        return count / static_cast<double>(a.pixels.size());
    }

    /// The first row of a column that is not background, or the picture's height.
    static int skyline(const Image& image, int x) {
        int top = 0;
        while (top < image.height && image.at(x, top) == kBackground) ++top;
        return top;
    }

    static std::ptrdiff_t backgroundPixels(const Image& image) {
        return std::count(image.pixels.begin(), image.pixels.end(), kBackground);
    }

    static void settle(Explorer& explorer) {
        do explorer.advance({}, 0);
        while (explorer.isBusy());
    }

    void TearDown() override { EXPECT_EQ(gl::takeError(), ""); }

    HeadlessDrawing headless;
    OffscreenContext context;
};

}  // namespace yonder
