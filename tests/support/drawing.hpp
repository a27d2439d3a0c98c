#pragma once

#include <algorithm>

#include "support/expectations.hpp"
#include "support/process.hpp"
#include "viewer/explorer/explorer.hpp"
#include "viewer/gl/errors.hpp"
#include "viewer/platform/window.hpp"
#include "viewer/still.hpp"
#include "yonder/io/world.hpp"

namespace yonder {

/// For tests that draw in their own process.
struct Drawing : testing::Test {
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

    /// With Overlay::Holes.
    static std::ptrdiff_t backgroundPixels(const Image& image) {
        return std::count(image.pixels.begin(), image.pixels.end(), Pixel{255, 0, 255});
    }

    static void settle(Explorer& explorer) {
        do explorer.advance({}, 0);
        while (explorer.isBusy());
    }

    void TearDown() override { EXPECT_EQ(gl::takeError(), ""); }

    VirtualDisplay display;
    Window window{64, 64, false};
};

}  // namespace yonder
