#include "viewer/render/store/range_allocator.hpp"

#include "support/expectations.hpp"
#include "support/properties.hpp"

namespace yonder {
namespace {

TEST(RangeAllocator, NeverOverlapsOrLeaks) {
    EXPECT_TRUE(holdsForAll(100, [](NoiseRng& rng) {
        constexpr std::uint32_t kCapacity = 1000;
        RangeAllocator allocator(kCapacity);
        std::string taken(kCapacity, '.');
        std::vector<std::pair<std::uint32_t, std::uint32_t>> ranges;
        for (int step = 0; step < 300 || !ranges.empty(); ++step) {
            if (!ranges.empty() && (step >= 300 || rng.unit() < 0.4F)) {
                std::swap(ranges[rng() % ranges.size()], ranges.back());
                const auto [start, size] = ranges.back();
                allocator.release(start, size);
                taken.replace(start, size, size, '.');
                ranges.pop_back();
                continue;
            }
            const auto size = static_cast<std::uint32_t>(rng.between(1, 90));
            const std::string gap(size, '.');
            const auto start = allocator.allocate(size);
            if (start ? taken.substr(*start, size) != gap : taken.find(gap) != std::string::npos) return false;
            if (!start) continue;
            taken.replace(*start, size, size, '#');
            ranges.emplace_back(*start, size);
        }
        return allocator.allocate(kCapacity) == 0U;
    }));
}

}  // namespace
}  // namespace yonder
