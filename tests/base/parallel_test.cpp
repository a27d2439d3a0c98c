#include "yonder/base/parallel.hpp"

#include <numeric>

#include "support/expectations.hpp"

namespace yonder {
namespace {

TEST(Parallel, DeliversInOrder) {
    std::vector<std::size_t> delivered, expected(500);
    std::iota(expected.begin(), expected.end(), 0);
    Progress progress;
    parallelInOrder(500, 4, progress, [&](std::size_t index) { return [&, index] { delivered.push_back(index); }; });
    EXPECT_EQ(delivered, expected);
    EXPECT_EQ(progress.share(), 1);
}

TEST(Parallel, AFailureStopsThoseWaitingForTheirTurn) {
    std::size_t delivered = 0;
    Progress progress;
    const auto make = [&](std::size_t index) {
        if (index == 7) throw InputError("seven");
        return [&] { ++delivered; };
    };
    EXPECT_EQ(refusal([&] { parallelInOrder(500, 4, progress, make); }), "seven");
    EXPECT_LE(delivered, 7U);
}

}  // namespace
}  // namespace yonder
