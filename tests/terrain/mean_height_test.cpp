#include "support/drained_worlds.hpp"

namespace yonder {
namespace {

TEST(MeanHeight, IsWellUnderPeaksAndTheSameFromAnyGrid) {
    const Landscape land(highlands());
    for (const ColumnPos place : kPlaces) {
        const BlockPos peak = nearest(land, "peak", place);
        const std::vector<float> means = land.meanHeight().over({{peak.x - 7000, peak.z - 700}, {11, 2}, 700});
        EXPECT_EQ(means.back(), land.meanHeight().over({{peak.x, peak.z}, {1, 1}})[0]);
        EXPECT_LT(means.back(), peak.y - 100);
        EXPECT_GT(means.back(), peak.y / 3);
    }
}

}  // namespace
}  // namespace yonder
