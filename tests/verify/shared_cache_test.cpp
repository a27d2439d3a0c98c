// It is here because the tests of this folder also run under ThreadSanitizer.

#include <thread>

#include "support/drained_worlds.hpp"
#include "yonder/terrain/landscape/grids.hpp"

namespace yonder {
namespace {

TEST(Drainage, ThreadsThatPushEachOthersTilesOutOfTheCacheGetTheSameLand) {
    constexpr int kThreads = 4, kRounds = 6;
    constexpr std::size_t kBytes = 16 * sizeof(NetworkTile);
    const Terrain roomy(highlands()), cramped(highlands(), {.cacheBytes = kBytes});
    const auto heightsOf = [](const Terrain& terrain, int place) {
        return sampleHeights(terrain.land(), {{place * 700, place * -300}, {16, 16}, 4}, HeightLayer::Water);
    };
    std::vector<std::thread> threads;
    threads.reserve(kThreads);
    for (int first = 0; first < kThreads; ++first) {
        threads.emplace_back([&, first] {
            for (int place = first; place < first + kRounds; ++place)
                EXPECT_EQ(heightsOf(cramped, place), heightsOf(roomy, place)) << place;
        });
    }
    for (std::thread& thread : threads) thread.join();
    EXPECT_LE(cramped.land().topography().cacheBudget()->bytesUsed(), kBytes);
    EXPECT_GT(roomy.land().topography().cacheBudget()->bytesUsed(), 2 * kBytes);
}

}  // namespace
}  // namespace yonder
