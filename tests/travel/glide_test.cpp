#include "yonder/travel/glide.hpp"

#include <cmath>

#include "support/drained_worlds.hpp"
#include "support/properties.hpp"
#include "yonder/travel/eye.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

Vector3 ahead(const Pose& eye, double blocks) {
    const Vector3 way = eye.forward();
    return {way[0] * blocks, way[1] * blocks, way[2] * blocks};
}

TEST(Glide, HoldingForwardCrossesMountainsAndNeverEntersThem) {
    const Landscape land(presetWithSeed("fjords", parseSeed("quince")));
    const Pose start = openingView(land);
    for (const double stride : {1.3, 20.0, 700.0}) {
        Pose eye = start, straight = start;
        bool wouldHaveHit = false;
        for (double flown = 0; flown < 6000; flown += stride) {
            glide(land, eye, ahead(eye, stride));
            straight.move(ahead(eye, stride));
            wouldHaveHit = wouldHaveHit || eyePlaceAt(land, straight).inRock;
            ASSERT_FALSE(eyePlaceAt(land, eye).inRock) << formatPlace(eye);
        }
        EXPECT_TRUE(wouldHaveHit);
        EXPECT_GT(std::hypot(eye.block.x - start.block.x, eye.block.z - start.block.z), 4500) << stride;
    }
}

TEST(Glide, AtRandomThroughCavesItStaysOutOfRockAndGetsUnderground) {
    const Landscape land(loadWorld("caverns"));
    int roofed = 0;
    EXPECT_TRUE(holdsForAll(30, [&](NoiseRng& rng) {
        Pose eye{{kFar + rng.between(0, 3000), 0, rng.between(0, 3000)}};
        eye.rise(surfaceAt(land, eye.block.column()).y + 3);
        for (int frame = 0; frame < 300; ++frame) {
            if (frame % 30 == 0) eye = {eye.block, eye.fraction, rng.unit() * 360, rng.unit() * -70};
            glide(land, eye, ahead(eye, 1.3));
            if (eyePlaceAt(land, eye).inRock) return false;
            roofed += eye.block.y < surfaceAt(land, eye.block.column()).y ? 1 : 0;
        }
        return true;
    }));
    EXPECT_GT(roofed, 200);
}

TEST(Glide, GoesStraightInTheAirAndOutOfRock) {
    const Landscape land(plainAt(20));
    for (const std::int64_t y : {500, 28, -40}) {
        Pose eye{{0, y, 0}};
        glide(land, eye, {3.5, 0.5, -2.5});
        EXPECT_EQ(eye.block, (BlockPos{3, y, -3}));
    }
}

}  // namespace
}  // namespace yonder
