#include "yonder/travel/pose.hpp"

#include "support/worlds.hpp"

namespace yonder {
namespace {

TEST(Pose, IsExactFarFromTheOriginAndStopsAtTheEdge) {
    const Landscape land({});
    Pose pose;
    parsePlace("1000000000000000001.25, ~10, -0.5", land, pose);
    EXPECT_EQ(pose.block.x, kFar + 1);
    EXPECT_EQ(pose.altitude(), surfaceAt(land, pose.block.column()).standing() + 10);
    pose.move({0.125, -pose.altitude(), 0});
    EXPECT_EQ(formatPlace(pose), "1000000000000000001.375,0,-0.5");
    pose.block.x = kHorizontalLimit - 1;
    pose.move({1e9, 0, 0});
    EXPECT_EQ(pose.block.x, kHorizontalLimit);
    EXPECT_THAT(refusal([&] { parsePlace("5e18,0,0", land, pose); }), HasSubstr("4611686018427387904"));
}

}  // namespace
}  // namespace yonder
