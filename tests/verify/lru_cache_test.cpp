#include "yonder/base/lru_cache.hpp"

#include <gtest/gtest.h>
#include <functional>

namespace yonder {
namespace {

using Bytes = std::vector<char>;
using BytesCache = LruCache<int, Bytes>;

constexpr std::size_t kEntry = 100'000;

void store(const BytesCache& cache, int key, std::size_t bytes = kEntry) {
    cache.put(key, std::make_shared<const Bytes>(bytes));
}

TEST(LruCache, CachesThatShareABudgetKeepWithinItTogether) {
    const auto budget = std::make_shared<CacheBudget>(10 * kEntry);
    const BytesCache idle(budget), busy(budget);
    store(idle, 0);
    store(idle, 1);
    for (int key = 0; key < 100; ++key) {
        store(busy, key);
        ASSERT_TRUE(idle.find(1)) << "an entry in use stays";
        ASSERT_LE(budget->bytesUsed(), budget->limit());
    }
    EXPECT_FALSE(idle.find(0));
    EXPECT_FALSE(busy.find(80));
    EXPECT_TRUE(busy.find(95));
}

TEST(LruCache, AHigherPriorityIsKeptLongerButNotForEver) {
    const auto budget = std::make_shared<CacheBudget>(10 * kEntry);
    const BytesCache precious(budget, 8), usual(budget);
    store(precious, 0);
    store(precious, 1);
    for (int key = 0; key < 40; ++key) store(usual, key);
    EXPECT_TRUE(precious.find(0));
    for (int key = 40; key < 200; ++key) store(usual, key);
    EXPECT_FALSE(precious.find(1));
}

TEST(LruCache, ASmallBudgetDoesNotMultiplyTheWorkOfNestedValues) {
    const auto budget = std::make_shared<CacheBudget>(kEntry);
    const BytesCache cache(budget);
    int made = 0;
    const std::function<void(int)> need = [&](int key) {
        cache.getOrMake(key, [&] {
            ++made;
            for (int earlier = 0; earlier < key; ++earlier) need(earlier);
            return std::make_shared<const Bytes>(kEntry);
        });
    };
    need(12);
    EXPECT_EQ(made, 13);
    EXPECT_LT(budget->bytesUsed(), 2 * kEntry);
}

TEST(LruCache, KeepsTheNewestEntryHoweverLargeAndGivesItsBytesBack) {
    const auto budget = std::make_shared<CacheBudget>(0);
    {
        const BytesCache cache(budget);
        store(cache, 0);
        store(cache, 1);
        store(cache, 1, 3 * kEntry);
        EXPECT_FALSE(cache.find(0));
        EXPECT_TRUE(cache.find(1));
        EXPECT_NEAR(static_cast<double>(budget->bytesUsed()), 3 * kEntry, 1000);
    }
    EXPECT_EQ(budget->bytesUsed(), 0U);
}

}  // namespace
}  // namespace yonder
