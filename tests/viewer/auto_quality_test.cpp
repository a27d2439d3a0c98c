#include "viewer/explorer/auto_quality.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

/// A machine whose frames wait for its display. Its costs are not quite those that the ladder expects.
struct Machine {
    double bestMs;  ///< On the first rung.
    bool hasTimers;
    double display = 1.0 / 60;
    double leastLength = 0;

    struct Run {
        int changes = 0;
        double lateShare = 0;
    };

    Run fly(AutoQuality& quality, double seconds) {
        Run run;
        for (double now = 0; now < seconds;) {
            const AutoQuality::Rung before = quality.rung();
            const double work = bestMs / 1000 * std::pow(before.cost, 0.9) * (0.93 + 0.14 * rng.unit());
            const double stall = rng.unit() < 0.004F ? 0.1 : 0;
            const double length = std::max(std::ceil((work + stall) / display) * display, leastLength);
            quality.observe({length, hasTimers ? std::optional(work) : std::nullopt, display});
            run.changes += quality.rung().cost != before.cost ? 1 : 0;
            run.lateShare += work > display ? length / seconds : 0;
            now += length;
        }
        return run;
    }

    NoiseRng rng{1};
};

TEST(AutoQuality, AFastMachineKeepsTheBestThroughStalls) {
    for (const bool timers : {true, false}) {
        AutoQuality quality(Quality::High);
        EXPECT_EQ((Machine{6, timers}.fly(quality, 600).changes), 0);
    }
}

TEST(AutoQuality, ASlowMachineSoonHoldsTheRateAndDoesNotHunt) {
    for (const bool timers : {true, false}) {
        for (const double bestMs : {17, 20, 26, 33, 45, 60, 90, 125}) {
            SCOPED_TRACE(testing::Message() << bestMs << " ms, timers " << timers);
            Machine machine{bestMs, timers};
            AutoQuality quality(Quality::High);
            machine.fly(quality, 10);
            const Machine::Run run = machine.fly(quality, 600);
            EXPECT_LT(run.lateShare, 0.02);
            EXPECT_LE(run.changes, timers ? 1 : 6);  // Without timers, the only way to find room is to try.
            EXPECT_GT(bestMs * std::pow(quality.rung().cost, 0.9), 8.5) << "it has given up more than it had to";
        }
    }
}

TEST(AutoQuality, ItClimbsBackOnceTheWorkIsLighter) {
    for (const bool timers : {true, false}) {
        Machine machine{70, timers};
        AutoQuality quality(Quality::High);
        machine.fly(quality, 10);
        EXPECT_LT(quality.rung().quality, Quality::High);
        machine.bestMs = 8;
        machine.fly(quality, 180);
        EXPECT_EQ(quality.rung().cost, 1);
    }
}

TEST(AutoQuality, AFasterDisplayGetsCheaperFrames) {
    AutoQuality quality(Quality::High);
    Machine machine{12, true, 1.0 / 144};
    machine.fly(quality, 10);
    EXPECT_LT(machine.fly(quality, 60).lateShare, 0.02);
}

TEST(AutoQuality, ItGivesNothingUpToALimitThatIsNotTheDrawing) {
    AutoQuality quality(Quality::High);
    Machine throttled{5, false, 1.0 / 60, 1.0 / 30};
    throttled.fly(quality, 10);
    EXPECT_EQ(throttled.fly(quality, 300).changes, 0);
    EXPECT_EQ(quality.rung().cost, 1);
}

TEST(AutoQuality, AHopelessMachineStaysOnTheLastRung) {
    AutoQuality quality(Quality::High);
    Machine machine{2000, false};
    machine.fly(quality, 30);
    EXPECT_EQ(machine.fly(quality, 300).changes, 0);
    EXPECT_EQ(quality.rung().cost, AutoQuality::kLadder.back().cost);
}

}  // namespace
}  // namespace yonder
