#include <fmt/format.h>

#include <cmath>

#include "support/expectations.hpp"
#include "support/properties.hpp"
#include "support/random_formulas.hpp"
#include "yonder/formula/evaluator.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace yonder {
namespace {

formula::Program compiled(std::string_view text, std::string_view group = "height") {
    return tryFormula({}, group, text);
}

std::vector<float> valuesOf(std::string_view text, const Grid<2>& grid = {{}, {40, 40}, 9}, std::int64_t spacing = 1) {
    const formula::Program program = compiled(text);
    std::vector<float> values(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    formula::Evaluator(program.graph, program.result, spacing).run(grid, {}, values);
    return values;
}

float valueOf(std::string_view text) {
    return valuesOf(text, {{}, {1, 1}})[0];
}

std::string timesOver(std::string_view piece, int times) {
    std::string text;
    for (int i = 0; i < times; ++i) text += fmt::format(fmt::runtime(piece), i);
    return text;
}

TEST(Formulas, GiveThePlainEvaluatorsBitsOnEveryTarget) {
    int varied = 0;
    for (int index = 0; index < 1000; ++index) {
        const FormulaTrial trial = tryRandomFormula(index);
        ASSERT_EQ(trial.disagreement, "");
        varied += trial.varies ? 1 : 0;
    }
    EXPECT_GT(varied, 500) << "a flat formula proves little";
}

TEST(Formulas, MeanWhatTheManualSays) {
    EXPECT_EQ(valueOf("1 - 0.5 - 0.25"), 0.25F);
    EXPECT_EQ(valueOf("not 1 > 2 and 0"), 0);
    EXPECT_EQ(valueOf("7"), 1);
    EXPECT_EQ(valueOf("0 / x + sqrt(x - 1) + 0.5"), 0.5F) << "what is not a number is 0";
    EXPECT_EQ(valueOf("smoothstep(1, 0, 0.25)"), 0.84375F);
    EXPECT_FLOAT_EQ(valueOf("terrace(0.47, 0.2)"), 0.4F);
    EXPECT_FLOAT_EQ(valueOf("curve(0, [[-1, 0], [0, 0.3], [1, -1]])"), 0.3F);
    EXPECT_EQ(valueOf("curve(9, [[-1, 0], [1, 0.5]])"), 0.5F);
    EXPECT_EQ(valueOf("let noise = 0.5; let x = noise *\r\n  noise\r\nx"), 0.25F) << "a let hides a built-in name";
    EXPECT_EQ(valuesOf("# Nothing yet.\n"), valuesOf("noise"));
}

TEST(Formulas, SineAndCosineAreGoodToAFewMillionths) {
    for (int i = -20'000; i <= 20'000; ++i) {
        const float angle = static_cast<float>(i) * 5e-4F;
        ASSERT_NEAR(formula::operate(formula::Op::Sin, angle, 0, 0), std::sin(double{angle}), 2e-6);
        ASSERT_NEAR(formula::operate(formula::Op::Cos, angle, 0, 0), std::cos(double{angle}), 2e-6);
    }
}

TEST(Formulas, ADistanceIsAsFineAt1e18AsAtTheOrigin) {
    EXPECT_EQ(valuesOf("distance(1000000000000000003, -1e18) / 99", {{kFar, -kFar}, {20, 20}}),
              valuesOf("distance(3, 0) / 99", {{}, {20, 20}}));
}

TEST(Formulas, ANoiseIsKnownByItsArgumentsAndNotByItsPlace) {
    EXPECT_EQ(valuesOf("let a = simplex(9) + perlin(70)\nperlin(40) + a * 0"), valuesOf("perlin(40) + 0"));
    EXPECT_NE(valuesOf("perlin(40, seed = 1)"), valuesOf("perlin(40)"));
    EXPECT_EQ(valuesOf("perlin(40, dx = 7)"), valuesOf("perlin(40, offset_x = 7)"));
}

TEST(Formulas, OctavesTooFineForALevelAreLeftOut) {
    EXPECT_THAT(valuesOf("perlin(8) + 0.5", {{}, {9, 9}, 16}, 16), testing::Each(0.5F));
}

TEST(Formulas, WhatIsWrittenTwiceIsWorkedOutOnce) {
    EXPECT_EQ(compiled("abs(perlin(9) * (1 + 1)) * abs(perlin(9) * (1 + 1))").graph.nodes().size(),
              compiled("let a = abs(perlin(9) * (1 + 1)); a * a").graph.nodes().size());
    const formula::Program program = compiled("let a = perlin(9, flat = true) * x; let b = a + y; b", "solid");
    EXPECT_EQ(program.graph[program.lets[0].node].varies, formula::Varies::ByColumn);
    EXPECT_EQ(program.graph[program.lets[1].node].varies, formula::Varies::ByVoxel);
}

TEST(Formulas, AFootprintIsZeroOnlyWhereTheWholeColumnIs) {
    constexpr std::size_t kColumns = 64, kHeight = 12;
    int spared = 0;
    EXPECT_TRUE(holdsForAll(400, [&](NoiseRng& rng) {
        std::string text = RandomFormula(rng, subjectOf({}, "cliffs")).text;
        if (rng() % 2 == 0) text += " * max(sin(x), 0)";
        formula::Program program = compiled(text, "cliffs");
        const formula::NodeId footprint = program.graph.footprintOf(program.result);
        std::vector<float> columns(kColumns), voxels(kColumns * kHeight);
        formula::Evaluator(program.graph, footprint, 1).run(Grid<2>{{-4, -4}, {8, 8}}, {}, columns);
        formula::Evaluator(program.graph, program.result, 1)
            .run(formula::Box{{-4, -6, -4}, {8, kHeight, 8}, 1}, {}, voxels);
        for (std::size_t i = 0; i < voxels.size(); ++i) {
            if (columns[i / kHeight] == 0 && voxels[i] != 0) return false;
        }
        spared += static_cast<int>(std::count(columns.begin(), columns.end(), 0.0F));
        return true;
    }));
    EXPECT_GT(spared, 5000);
}

TEST(Formulas, ASliderRewritesOnlyItsOwnNumber) {
    const std::string text = "slider('a', -0.5, -1, 1) * perlin(slider(\"b\", 40, 10, 90))  # 40";
    const std::vector<formula::Slider> sliders = compiled(text).sliders;
    ASSERT_EQ(sliders.size(), 2U);
    EXPECT_EQ(sliders[0].movedIn(text, 0.123456),
              "slider('a', 0.1235, -1, 1) * perlin(slider(\"b\", 40, 10, 90))  # 40");
    EXPECT_EQ(sliders[1].movedIn(text, 999), "slider('a', -0.5, -1, 1) * perlin(slider(\"b\", 90, 10, 90))  # 40");
    for (const double end : {-1.0, 0.0, 1.0}) EXPECT_FALSE(compiled(sliders[0].movedIn(text, end)).sliders[0].whole);
}

TEST(Formulas, AMistakeIsShownAtItsPlaceWithACure) {
    struct Case {
        const char *text, *place, *message, *group = "height";
    };
    for (const Case& mistake : std::initializer_list<Case>{
             {"let bowl = 1\nnoise * bwol", "bwol",
              "height.formula, line 2, column 9: there is no 'bwol' here; did you mean 'bowl'?"},
             {"smothstep(0, 1, x)", "smothstep", "did you mean 'smoothstep'?"},
             {"lerp(0, 1, x)", "lerp", "did you mean 'mix'?"},
             {"perlin(9, octave = 2)", "octave", "did you mean 'octaves'?"},
             {"perlin(9, octaves = 40)", "40", "octaves is 40; it must be 1 to 16"},
             {"perlin(x + 1)", "x + 1", "the wavelength must be the same everywhere"},
             {"perlin(9, fractal = rigid)", "rigid", "one of fbm, billow, ridged, eroded"},
             {"noise * (1 + x", "(", "this bracket is not closed"},
             {"noise *", "*", "a value must follow '*'"},
             {"noise & 2", "&", "write && or 'and'"},
             {"max(noise, 0,1)", "0,1", "write 0.1 for one"},
             {"terrace(noise,0,25)", "0,25", "write 0.25 for one"},
             {"clamp(noise, 0, 0,5)", "0,5", "write 0.5 for one"},
             {"let bumps = perlin(40)\n0.3", "bumps", "'bumps' is never used"},
             {"0 < x < 1", "<", "cannot be chained"},
             {"mix(1, 2)", "mix", "write mix(a, b, share)"},
             {"a = 1\na", "a", "write 'let a = ...'"},
             {"let a = 1", "a", "the result is missing"},
             {"y", "y", "height is 2D"},
             {"cliffs", "cliffs", "cliffs is 3D"},
             {"height", "height", "'noise' is what it would have been"},
             {"1 # \x1b[2J", "\x1b", "control character"},
             {"slope", "slope", "the result must be a block", "surface"},
             {"if(slope > 1, stoen, block)", "stoen", "did you mean 'stone'?", "surface"},
             {"if(block > 1, stone, sand)", "block", "a number is needed", "surface"},
         }) {
        try {
            static_cast<void>(compiled(mistake.text, mistake.group));
            ADD_FAILURE() << mistake.text << " was accepted";
        } catch (const formula::Mistake& error) {
            EXPECT_EQ(error.extent.in(mistake.text), mistake.place);
            EXPECT_THAT(error.what(), HasSubstr(mistake.message));
        }
    }
}

TEST(Formulas, EachLimitIsStatedAndCanBeReached) {
    const auto expectLimit = [](int most, const auto& textOf, const char* message) {
        EXPECT_NO_THROW(compiled(textOf(most))) << message;
        EXPECT_THAT(refusal([&] { return compiled(textOf(most + 1)); }), HasSubstr(message));
    };
    expectLimit(
        8192, [](int n) { return std::string(n, '#'); }, "8193 bytes; the limit is 8192");
    expectLimit(
        24, [](int n) { return std::string(n, '(') + "x" + std::string(n, ')'); }, "the limit is 24 levels");
    expectLimit(
        24, [](int n) { return timesOver("- ", n) + "x"; }, "the limit is 24 levels");
    expectLimit(
        400, [](int n) { return timesOver("x + ", n) + "x"; }, "operations; the limit is 400");
    expectLimit(
        64, [](int n) { return timesOver("perlin(9, seed = {}) + ", n) + "x"; }, "octaves; the limit is 64");
    expectLimit(
        32, [](int n) { return timesOver("cellular(9, seed = {}) + ", n) + "x"; }, "octaves; the limit is 64");
    expectLimit(
        64, [](int n) { return timesOver("let a{} = x\n", n) + "x"; }, "lets; the limit is 64");
}

TEST(Formulas, LayersNameEachOtherWithinTheLimitsAndNeverInACircle) {
    WorldSettings settings;
    settings.formulas.hills = "ranges * 0.5";
    settings.formulas.ranges = timesOver("x + ", 300) + "moisture";
    EXPECT_THAT(tryFormula(settings, "height", "hills").layers,
                testing::UnorderedElementsAre("hills", "ranges", "moisture"));
    EXPECT_THAT(refusal([&] { return tryFormula(settings, "moisture", "hills"); }),
                HasSubstr("moisture needs hills needs ranges needs moisture"));
    EXPECT_THAT(refusal([&] { return tryFormula(settings, "moisture", timesOver("x + ", 200) + "x"); }),
                testing::AllOf(HasSubstr("this would break"), HasSubstr("the limit is 400")));
}

TEST(Formulas, TakeWhatPeopleTypeInOtherLanguages) {
    for (const char* truth : {"3^2 == 9",
                              "2 ** 3 ** 2 == 512",
                              "-2^2 == -4",
                              "2^-1 == 0.5",
                              "(-2)^3 == -8",
                              "pow(16, 0.25) == 2",
                              "(-2)^0.5 == 0",
                              "0^0 == 1",
                              "0^0.01 == 0",
                              "-1 % 5 == 4",
                              "7.5 % 2 * 2 == 3",
                              "1 && 2",
                              "0 || 1 && 1",
                              "!0 && !(1 > 2)",
                              "!1 + 2 == 2",
                              "sign(-3) == -1 and sign(0) == 0",
                              "exp(0) == 1 and log(1) == 0 and log(-1) == 0",
                              "atan2(0, -1) == pi",
                              "atan2(0, 0) == 0",
                              "abs(tan(pi / 4) - 1) < 1e-5",
                              "let pi = 3; pi == 3",
                              "clamp(2,0,1)",
                              "max(x, 0, 1)"})
        EXPECT_EQ(valueOf(truth), 1) << truth;
    EXPECT_THAT(refusal([] { return compiled(timesOver("1 ^ ", 30) + "1"); }), HasSubstr("24 levels"));
}

TEST(Formulas, PowersLogarithmsAndAnglesAreRightToTheLastPlaceOfAFloat) {
    using formula::Op;
    NoiseRng rng(1);
    const auto expectClose = [](float ours, double exact) { EXPECT_NEAR(ours, exact, std::abs(exact) * 7e-8); };
    for (int i = 0; i < 20000 && !HasFailure(); ++i) {
        const float a = toSigned(rng()) * 80, b = toSigned(rng()) * 8,
                    size = std::ldexp(1 + rng.unit(), rng.between(-99, 99));
        expectClose(formula::operate(Op::Exp, a, 0, 0), std::exp(double{a}));
        expectClose(formula::operate(Op::Log, size, 0, 0), std::log(double{size}));
        expectClose(formula::operate(Op::Power, std::abs(a), b, 0), std::pow(std::abs(double{a}), double{b}));
        expectClose(formula::operate(Op::Angle, a, b * 10, 0), std::atan2(double{a}, double{b * 10}));
    }
}

TEST(Formulas, ThoseOfFormat3KeepTheirValuesThoughTheyHaveSlips) {
    const auto opened = [](const std::string& text) {
        const WorldFile world = parseWorldFile("format = 3\nheight.formula = '" + text + "'", "w");
        EXPECT_EQ(parseWorldFile(formatWorldFile(world), "w"), world);
        return world.settings.formulas.height;
    };
    EXPECT_EQ(opened("min(noise,0,1) + max(x, 2,5)"), "min(noise,0, 1) + max(x, 2, 5)");
    EXPECT_EQ(opened("let _a = x; let a = noise; 0.5"), "let _a = x; let __a = noise; 0.5");
    EXPECT_EQ(opened("let a = x; noise"), "let a = x; noise");
    EXPECT_THAT(opened("min(noise,0,1) " + std::string(formula::kMaxBytes - 15, '#')), HasSubstr("min(noise,0, 1) #"));
}

TEST(Formulas, ALetThatIsNeverUsedIsNamed) {
    WorldSettings settings;
    setParameter(settings, "height.formula", "let a = x; let b = a; let _c = z; noise");
    EXPECT_THAT(describeIdleFormulas(settings), testing::ElementsAre("height.formula never uses 'b'"));
}

}  // namespace
}  // namespace yonder
