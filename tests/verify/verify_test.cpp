#include "support/drained_worlds.hpp"
#include "yonder/travel/pose.hpp"
#include "yonder/verify/fingerprint.hpp"
#include "yonder/verify/ledger.hpp"
#include "yonder/verify/order_check.hpp"
#include "yonder/verify/sequential_terrain.hpp"

namespace yonder {
namespace {

OrderReport check(Randomness randomness, std::span<const ChunkKey> keys, const WorldSettings& settings = {}) {
    Progress progress;
    return checkOrder([&] { return makeTerrain(settings, randomness); }, keys, 3, progress);
}

TEST(OrderCheck, PassesThePureGenerator) {
    const OrderReport report = check(Randomness::Pure, regionAround({kFar, 0, -kFar}, 0));
    EXPECT_TRUE(report.ok());
    EXPECT_GE(report.passes, 8U);
}

TEST(OrderCheck, NamesAVoxelThatTheSequentialGeneratorChanges) {
    const OrderReport report = check(Randomness::Sequential, regionAround({0, 100, 0}, 0));
    ASSERT_FALSE(report.ok());
    EXPECT_NE(report.difference.value().expected, report.difference.value().found);
    EXPECT_THAT(report.difference.value().describe(),
                testing::StartsWith("voxel " + formatPlace({report.difference.value().voxel.value()}) + " "));
}

TEST(OrderCheck, ARunOverNoChunksFails) {
    EXPECT_FALSE(check(Randomness::Pure, {}).ok());
}

TEST(Fingerprint, SeesOneVoxelAndNotHowAChunkIsStored) {
    Chunk chunk(Block::Water);
    const std::uint64_t uniform = fingerprint(chunk);
    const std::span<Block> voxels = chunk.edit();
    EXPECT_EQ(fingerprint(chunk), uniform);
    voxels.back() = Block::Air;
    EXPECT_NE(fingerprint(chunk), uniform);
}

TEST(RevisitLedger, CountsRevisitsWithinOneWorldAndIsBounded) {
    RevisitLedger ledger(2);
    EXPECT_EQ(ledger.record(1, {1, 0, 0, 0}, 10), Visit::First);
    EXPECT_EQ(ledger.record(1, {1, 0, 0, 0}, 10), Visit::Identical);
    EXPECT_EQ(ledger.record(1, {1, 0, 0, 0}, 11), Visit::Different);
    EXPECT_EQ(std::pair(ledger.revisits(), ledger.mismatches()), std::pair(std::size_t{2}, std::size_t{1}));
    for (int x = 2; x < 9; ++x) ledger.record(1, {x, 0, 0, 0}, 0);
    EXPECT_EQ(ledger.size(), 2U);
    EXPECT_EQ(ledger.record(2, {8, 0, 0, 0}, 5), Visit::First);
    EXPECT_EQ(ledger.mismatches(), 0U);
}

TEST(OrderCheck, PassesWhereBasinsMeet) {
    const WorldSettings settings = loadWorld("highlands");
    const ColumnPos divide = divideEastOf(Landscape(settings), {});
    const BlockPos place{divide.x, surfaceAt(Landscape(settings), divide).y, divide.z};
    EXPECT_TRUE(check(Randomness::Pure, regionAround(place, 0), settings).ok());
}

}  // namespace
}  // namespace yonder
