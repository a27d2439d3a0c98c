#include <algorithm>
#include <random>
#include <set>

#include "support/expectations.hpp"
#include "yonder/noise/avalanche.hpp"
#include "yonder/noise/published_hashes.hpp"
#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

using testing::ElementsAre;

std::vector<std::uint32_t> firstTwelve(std::string_view name, std::uint64_t seed) {
    std::vector<std::uint32_t> values(12);
    for (int i = 0; i < 12; ++i) values[i] = findHash(name).at1d(seed, i);
    return values;
}

/// For how many of 1,000 positions two hashes agree.
template <class First, class Second>
int agreements(First first, Second second) {
    int count = 0;
    for (int i = -500; i < 500; ++i) count += first(i) == second(i) ? 1 : 0;
    return count;
}

TEST(PublishedHashes, MatchTheirVectors) {
    EXPECT_THAT(firstTwelve("squirrel3", 12345),
                ElementsAre(3220422020, 4234179005, 334301668, 145620291, 2582164250, 3262987543, 63288327, 2166186108,
                            3083917344, 28553252, 2522297604, 3818220281));
    EXPECT_THAT(firstTwelve("squirrel3", 54321),
                ElementsAre(3899447266, 3175783065, 3814005845, 2040039807, 1530743793, 3295748292, 327221713,
                            3085187008, 1267060869, 3629072812, 3952664767, 900255667));
    EXPECT_THAT(firstTwelve("some-noise", 0),
                ElementsAre(289, 3715675734, 99453684, 2035159918, 933186350, 1088619820, 2501336958, 875985070,
                            508319700, 1397802838, 3545209601, 2654233028));
    const NamedHash& hash = findHash("hash-int");
    EXPECT_THAT((std::array{hash.at1d(0, 0), hash.at1d(0, 1), hash.at1d(0, 2), hash.at1d(0, -1), hash.at2d(0, 1, 2),
                            hash.at2d(0, 100, -200)}),
                ElementsAre(0, 657528058, 854823528, 457040379, 388095355, 996465670));
    EXPECT_EQ(findHash("rng-seeded").at1d(0, 77), std::mt19937(77)());
}

TEST(WorldHash, DoesNotRepeatWhereSquirrel3Does) {
    EXPECT_EQ(agreements([](int i) { return squirrel3(i, 5, 0, 9); },
                         [](int i) { return squirrel3(i - 1784, 5 + 48664, 0, 9); }),
              1000);
    EXPECT_EQ(
        agreements([](int i) { return squirrel3(i, 0, 0, 9); }, [](int i) { return squirrel3(i - 418, 263, 555, 9); }),
        1000);
    EXPECT_EQ(agreements([](int i) { return squirrel3(i, 0, 0, 9) % 16; },
                         [](int i) { return squirrel3(i + 16, 25, 15, 9) % 16; }),
              1000);
    for (const ColumnPos place : kPlaces) {
        const auto plane = [&](std::int64_t x, std::int64_t z) {
            return [=](int i) { return worldHash<2>(9, {place.x + x + i, place.z + z}); };
        };
        const auto space = [&](int x, int y, int z, std::uint32_t mask) {
            return [=](int i) { return worldHash<3>(9, {place.x + x + i, y, place.z + z}) & mask; };
        };
        EXPECT_EQ(agreements(plane(0, 0), plane(-1784, 48664)), 0);
        EXPECT_EQ(agreements(plane(0, 0), plane(std::int64_t{1} << 32, 0)), 0);
        EXPECT_EQ(agreements(space(0, 0, 0, ~0U), space(-418, 263, 555, ~0U)), 0);
        EXPECT_NEAR(agreements(space(0, 0, 0, 15), space(16, 25, 15, 15)), 1000.0 / 16, 30);
    }
}

/// How many pairs of neighbouring values two stretches of 200,000 share. A shift within that range shares thousands.
template <class First, class Second>
std::size_t sharedPairs(First first, Second second) {
    std::vector<std::uint64_t> pairs;
    for (int i = 0; i < 200'000; ++i)
        pairs.insert(pairs.end(),
                     {std::uint64_t{first(i)} << 32 | first(i + 1), std::uint64_t{second(i)} << 32 | second(i + 1)});
    std::sort(pairs.begin(), pairs.end());
    return pairs.end() - std::unique(pairs.begin(), pairs.end());
}

TEST(WorldHash, NoSeedIsAShiftOfAnother) {
    EXPECT_EQ(agreements([](int i) { return squirrel3(i, 8); }, [](int i) { return squirrel3(i + 4008726149U, 7); }),
              1000);
    EXPECT_EQ(
        agreements([](int i) { return worldHash<1>(8, {i}); }, [](int i) { return worldHash<1>(7, {i + 4008726149}); }),
        0);
    EXPECT_GT(sharedPairs([](int i) { return squirrel3(i, 7); }, [](int i) { return squirrel3(i, 7 + 3181); }),
              100'000U);
    EXPECT_EQ(
        sharedPairs([](int i) { return worldHash<1>(7, {i}); }, [](int i) { return worldHash<1>(7 + 3181, {i}); }), 0U);
}

constexpr int kTrials = 1 << 17;  // Chance alone then gives a bias of about 0.005.

template <std::size_t N>
void expectAvalanche() {
    for (std::size_t varied = 0; varied <= N; ++varied) {
        const Avalanche avalanche = measureAvalanche(64, kTrials, [&](std::uint64_t input, int trial) {
            Position<N> position;
            for (std::size_t axis = 0; axis < N; ++axis)
                position[axis] = axis == varied ? static_cast<std::int64_t>(input) : trial % 1000 - 500;
            return worldHash<N>(varied == N ? input : 1, position);
        });
        EXPECT_LT(avalanche.worstBias(), 0.01) << N << "D, argument " << varied;
    }
}

TEST(WorldHash, EveryBitOfEveryArgumentAvalanches) {
    EXPECT_EQ(measureAvalanche(32, kTrials,
                               [](std::uint64_t input, int) { return squirrel3(static_cast<std::uint32_t>(input), 1); })
                  .worstBias(),
              0.5F);
    expectAvalanche<1>();
    expectAvalanche<2>();
    expectAvalanche<3>();
    expectAvalanche<4>();
}

TEST(WorldHash, FloatsStayInTheirRanges) {
    EXPECT_EQ(toUnit(0), 0);
    EXPECT_LT(toUnit(UINT32_MAX), 1);
    EXPECT_EQ(toSigned(0x80000000U), -1);
    EXPECT_LE(toSigned(0x7FFFFFFFU), 1);
}

static_assert(std::uniform_random_bit_generator<NoiseRng>);

TEST(NoiseRng, SeeksSkipsAndRewinds) {
    NoiseRng rng(5, kFar);
    const std::array values{rng(), rng(), rng()};
    rng.skip(-2);
    EXPECT_EQ(rng(), values[1]);
    rng.seek(kFar);
    EXPECT_EQ(rng(), values[0]);
    EXPECT_EQ(NoiseRng(5, kFar + 2)(), values[2]);
    EXPECT_NE(values[0], values[1]);
}

TEST(NoiseRng, RangesAreUnbiased) {
    // A plain remainder would land in the first third of this range half of the time.
    NoiseRng rng(1);
    int low = 0;
    for (int i = 0; i < 30'000; ++i) low += rng.between(INT32_MIN, (1 << 30) - 1) < -(1 << 30) ? 1 : 0;
    EXPECT_NEAR(low, 10'000, 400);
    std::set<int> seen;
    for (int i = 0; i < 200; ++i) seen.insert(rng.between(-2, 2));
    EXPECT_THAT(seen, ElementsAre(-2, -1, 0, 1, 2));
}

}  // namespace
}  // namespace yonder
