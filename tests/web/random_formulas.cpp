// Formulas.GiveThePlainEvaluatorsBitsOnEveryTarget, for where there is no GoogleTest.
#include "support/random_formulas.hpp"

#include <fmt/format.h>

#include "yonder/noise/simd.hpp"

int main() {
    constexpr int kTrials = 1000;
    int failures = 0;
    for (int index = 0; index < kTrials; ++index) {
        const std::string disagreement = yonder::tryRandomFormula(index).disagreement;
        if (!disagreement.empty() && ++failures == 1) fmt::print("{}\n", disagreement);
    }
    fmt::print("{} of {} random formulas differ on {} or scalar\n", failures, kTrials,
               yonder::simdName(yonder::activeSimdTarget()));
    return failures == 0 ? 0 : 1;
}
