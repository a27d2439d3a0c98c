#include "support/own_blocks.hpp"

#include "support/drawing.hpp"

namespace yonder {
namespace {

TEST_F(Rendering, AWorldsOwnBlockHasItsColourAndFollowsAChangeOfWorld) {
    // From here the block is textured close by, and one flat colour further off.
    Scene scene = sceneAt({{0, 13, 0}, {0.5, 0.5, 0.5}, 0, -40});
    scene.view.width = 96;
    scene.view.height = 54;
    scene.view.distance = 512;
    LiveWorld world(plainAt(10), 2);
    const auto pictureOf = [&](const WorldSettings& settings) {
        world.load(settings, Randomness::Pure);
        do world.show(scene, 0);
        while (!world.chunks().status().settled);
        return world.still();
    };
    const Image plain = pictureOf(plainAt(10));

    const Image blue = pictureOf(mossyPlain());
    EXPECT_GT(brightness(blue, 2), 2 * brightness(blue, 0));
    const Image red = pictureOf(mossyPlain(kOtherOwnBlocksSeed));
    EXPECT_GT(brightness(red, 0), 2 * brightness(red, 2));
    EXPECT_TRUE(pictureOf(plainAt(10)) == plain);
}

}  // namespace
}  // namespace yonder
