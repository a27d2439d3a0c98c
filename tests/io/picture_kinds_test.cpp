// Working out what a picture is, and where its land lies.

#include "support/expectations.hpp"
#include "support/painted_maps.hpp"
#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

using Painter = std::function<Rgba(double x, double y, double inland)>;

constexpr Rgba kPaperWhite = rgb(0xFAFAF6), kInkBlack = rgb(0x181820), kSeaBlue = rgb(0x3C78B4),
               kLandGreen = rgb(0x6E9B4B), kNothing{};
constexpr double kGoodOverlap = 0.96;

Painter twoColours(Rgba land, Rgba sea) {
    return [=](double, double, double inland) { return inland > 0 ? land : sea; };
}

Painter inked(const Painter& under, Rgba ink = kInkBlack, double width = 0.007) {
    return [=](double x, double y, double inland) { return std::abs(inland) < width / 2 ? ink : under(x, y, inland); };
}

/// As a camera sees it under a lamp in one corner, with some grain.
Painter photographed(const Painter& under) {
    return [=, rng = NoiseRng(5)](double x, double y, double inland) mutable {
        Rgba colour = under(x, y, inland);
        const double light = 1 - 0.33 * std::hypot(x, y), grain = static_cast<double>(rng() % 11) - 5;
        for (int channel = 0; channel < 3; ++channel)
            colour[channel] = static_cast<std::uint8_t>(
                std::clamp(colour[channel] * light * (1 - 0.09 * channel) + grain, 0.0, 255.0));
        return colour;
    };
}

/// Writes "OHOLO" across the north-east, in letters whose holes are closed.
Painter lettered(const Painter& under, Rgba ink) {
    return [=](double x, double y, double inland) {
        constexpr std::array<std::string_view, 5> kRows{"#### #  # #### #    ####", "#  # #  # #  # #    #  #",
                                                        "#  # #### #  # #    #  #", "#  # #  # #  # #    #  #",
                                                        "#### #  # #### #### ####"};
        const double column = (x - 0.63) / 0.0125, row = (y - 0.05) / 0.0125;
        const bool isInk = column >= 0 && column < 24 && row >= 0 && row < 5 &&
                           kRows[static_cast<int>(row)][static_cast<int>(column)] == '#';
        return isInk ? ink : under(x, y, inland);
    };
}

Painter withLegend(const Painter& under) {
    return [=](double x, double y, double inland) {
        const double inside = std::min({x - 0.7, 0.9 - x, y - 0.2, 0.36 - y});
        if (inside < 0) return under(x, y, inland);
        return inside < 0.005 ? kInkBlack : x < 0.74 && inside > 0.02 ? kLandGreen : kPaperWhite;
    };
}

/// `tilt` turns the frame, as in a photograph of a sheet on a table.
Painter framed(const Painter& under, Rgba frame, double width, double tilt = 0) {
    return [=](double x, double y, double inland) {
        const double across = x - 0.5 + tilt * (y - 0.375), down = y - 0.375 - tilt * (x - 0.5);
        return std::abs(across) > 0.5 - width || std::abs(down) > 0.375 - width ? frame : under(x, y, inland);
    };
}

Rgba grey(double share) {
    return rgb(0x010101 * static_cast<std::uint32_t>(std::clamp(std::ceil(share * 255), 0.0, 255.0)));
}

Rgba reliefOnBlack(double, double, double inland) {
    return grey(inland * 4);
}

void expectIsland(const char* name, const Painter& painter, PictureKind kind, const PictureOptions& options = {}) {
    const ImportedPicture imported = importPicture(paintedMap(painter), options);
    EXPECT_EQ(imported.kind, kind) << name;
    EXPECT_GT(overlapOf(imported), kGoodOverlap) << name;
    EXPECT_EQ(imported.doubt.value_or(PictureDoubt()).cause, "") << name;
    EXPECT_THAT(imported.placed.rivers, testing::IsEmpty()) << name;
}

std::string optionsAskedFor(const Painter& painter) {
    return importPicture(paintedMap(painter)).doubt.value_or(PictureDoubt()).options;
}

TEST(PictureKinds, TheSeaOfAPaintedMapNeedNotBeBlue) {
    for (const Rgba sea :
         {kSeaBlue, rgb(0xB5D0D0), rgb(0x000040), kPaperWhite, rgb(0xD8B878), rgb(0x902020), rgb(0x000000), kNothing}) {
        expectIsland("plain", twoColours(kLandGreen, sea), PictureKind::Painted);
        expectIsland("inked", inked(twoColours(kLandGreen, sea), rgb(0x403020)), PictureKind::Painted);
    }
    expectIsland("white land", twoColours(kPaperWhite, kSeaBlue), PictureKind::Painted);
    expectIsland("parchment", inked(twoColours(rgb(0xF0E0B8), rgb(0xC8A868))), PictureKind::Painted);
}

TEST(PictureKinds, ABlueCountryIsLandButShallowsAndLakesAreWater) {
    for (const Rgba sea : {kSeaBlue, kPaperWhite}) {
        expectIsland(
            "political",
            [=](double x, double y, double inland) {
                return inland <= 0 ? sea : x < 0.36 ? rgb(0x9FD0F0) : y < 0.4 ? rgb(0xE8A0C8) : rgb(0xF0E070);
            },
            PictureKind::Painted);
    }
    expectIsland(
        "blue beside green",
        [](double x, double, double inland) { return inland <= 0 ? kSeaBlue
                                                     : x < 0.38  ? rgb(0xA0B4E6)
                                                                 : kLandGreen; },
        PictureKind::Painted);
    const auto atlas = [](double x, double y, double inland) {
        if (std::hypot(x - 0.38, y - 0.4) < 0.03) return rgb(0x80E0F0);
        return inland > 0 ? kLandGreen : inland > -0.04 ? rgb(0xB0D8F0) : inland > -0.1 ? rgb(0x70A8D8) : rgb(0x204888);
    };
    expectIsland("atlas", atlas, PictureKind::Painted);
    EXPECT_FALSE(isLandAt(importPicture(paintedMap(atlas)), 0.38, 0.4));
}

TEST(PictureKinds, OutlinesAndSilhouettesAreFilled) {
    const Painter pen = inked(twoColours(kPaperWhite, kPaperWhite));
    expectIsland("pen", pen, PictureKind::Outline);
    expectIsland("blue pen", inked(twoColours(kPaperWhite, kPaperWhite), rgb(0x2030A0)), PictureKind::Outline);
    expectIsland("chalk", inked(twoColours(kInkBlack, kInkBlack), kPaperWhite), PictureKind::Outline);
    expectIsland("on clear", inked(twoColours(kNothing, kNothing)), PictureKind::Outline);
    expectIsland("silhouette", twoColours(kInkBlack, kPaperWhite), PictureKind::Outline);
    expectIsland("silhouette on clear", twoColours(kInkBlack, kNothing), PictureKind::Outline);
    expectIsland(
        "with gaps",
        [&](double x, double y, double inland) { return std::abs(y - 0.55) < 0.006 ? kPaperWhite : pen(x, y, inland); },
        PictureKind::Outline);
    expectIsland(
        "with provinces",
        [&](double x, double y, double inland) {
            const bool isBorder = std::abs(std::hypot(x - 0.38, y - 0.4) - 0.08) < 0.002 ||
                                  (std::abs(x - 0.38) < 0.002 && std::abs(y - 0.4) > 0.08);
            return inland > 0 && isBorder ? kInkBlack : pen(x, y, inland);
        },
        PictureKind::Outline);
    const auto withLake = [&](double x, double y, double inland) {
        return std::abs(std::hypot(x - 0.38, y - 0.4) - 0.05) < 0.003 ? kInkBlack : pen(x, y, inland);
    };
    EXPECT_FALSE(isLandAt(importPicture(paintedMap(withLake)), 0.38, 0.4));
}

TEST(PictureKinds, UnevenLightMakesNoLand) {
    const Painter pencil = inked(twoColours(kPaperWhite, kPaperWhite), rgb(0x606068));
    expectIsland("pencil", photographed(pencil), PictureKind::Outline);
    expectIsland("paint", photographed(twoColours(kLandGreen, kSeaBlue)), PictureKind::Painted);
    expectIsland("crayon", photographed([](double x, double y, double inland) {
                     return inland > 0 && std::fmod(x + y, 0.02) > 0.005 ? rgb(0xC87830) : kPaperWhite;
                 }),
                 PictureKind::Painted);
    expectIsland("on a table", photographed(framed(pencil, rgb(0x50301C), 0.04, 0.04)), PictureKind::Outline);
}

TEST(PictureKinds, LetteringFramesAndLegendsMakeNoLand) {
    const std::array<std::pair<Painter, PictureKind>, 3> maps{
        {{twoColours(kLandGreen, kSeaBlue), PictureKind::Painted},
         {inked(twoColours(kPaperWhite, kPaperWhite)), PictureKind::Outline},
         {twoColours(kInkBlack, kPaperWhite), PictureKind::Outline}}};
    for (const auto& [map, kind] : maps) {
        for (const Rgba ink : {kInkBlack, kLandGreen}) {
            const Painter all = framed(framed(withLegend(lettered(map, ink)), kInkBlack, 0.035), rgb(0xE8E0D0), 0.025);
            expectIsland("all of them", all, kind);
            const ImportedPicture imported = importPicture(paintedMap(all));
            for (int step = 0; step < 100; ++step) EXPECT_FALSE(isLandAt(imported, 0.63 + step * 0.003, 0.08)) << step;
        }
    }
}

TEST(PictureKinds, ASquareIslandIsNoFrame) {
    const ImportedPicture imported =
        importPicture(paintedMap(framed(twoColours(kLandGreen, kLandGreen), kSeaBlue, 0.1)));
    EXPECT_TRUE(isLandAt(imported, 0.5, 0.4));
    EXPECT_FALSE(isLandAt(imported, 0.05, 0.4));
}

TEST(PictureKinds, ABlueLineIsARiverOnlyIfItReachesTheCoast) {
    for (const Rgba blue : {kSeaBlue, rgb(0x2040E0)}) {
        const ImportedPicture imported = importPicture(paintedMap([=](double x, double y, double inland) {
            const bool isRiver = y > 0.36 && std::abs(x - 0.38 - 0.02 * std::sin(y * 30)) < 0.003;
            const bool isTributary = x > 0.26 && x < 0.39 && std::abs(y - 0.45) < 0.002;
            const bool isInland = x > 0.3 && x < 0.45 && std::abs(y - 0.3) < 0.003;
            return inland <= 0 ? kSeaBlue : isRiver || isTributary || isInland ? blue : kLandGreen;
        }));
        EXPECT_GT(overlapOf(imported), 0.99);
        ASSERT_EQ(imported.placed.rivers.size(), 2U);
        const PictureRiver& first = imported.placed.rivers[0];
        EXPECT_NEAR(inlandAt(static_cast<double>(first.back().x) / 400, static_cast<double>(first.back().z) / 400), 0,
                    0.012);
        for (const PictureRiver& river : imported.placed.rivers) EXPECT_GT(river[0].z, 135);
    }
}

TEST(PictureKinds, AGreyReliefIgnoresAMarkInColour) {
    expectIsland("plain", reliefOnBlack, PictureKind::Relief);
    expectIsland(
        "logo",
        [](double x, double y, double inland) {
            return x > 0.85 && y < 0.12 ? rgb(0x20A0E0) : reliefOnBlack(x, y, inland);
        },
        PictureKind::Relief);
}

TEST(PictureKinds, WhatCouldBeReadTwoWaysNamesTheOptionThatSettlesIt) {
    const auto seaBed = [](double, double, double inland) {
        return grey(0.3 + (inland > 0 ? inland * 3 : inland * 0.4));
    };
    EXPECT_THAT(optionsAskedFor(seaBed), HasSubstr("--sea 0.3"));
    expectIsland("sea bed", seaBed, PictureKind::Relief, {.sea = 0.302F});

    const auto darkHills = [](double, double, double inland) {
        return grey(1 - std::max(inland, 0.0) * 4 - (inland > 0 ? 0.005 : 0));
    };
    EXPECT_THAT(optionsAskedFor(darkHills), HasSubstr("--invert"));
    expectIsland("dark hills", darkHills, PictureKind::Relief, {.inverts = true});

    const Painter blueOnWhite = twoColours(kSeaBlue, kPaperWhite);
    EXPECT_THAT(optionsAskedFor(blueOnWhite), HasSubstr("--sea-at"));
    expectIsland("blue on white", blueOnWhite, PictureKind::Painted, {.seaPixels = {{5, 5}}});
    EXPECT_LT(overlapOf(importPicture(paintedMap(blueOnWhite), {.seaPixels = {{150, 160}}})), 0.01);

    const auto mainland = [](double x, double y, double) {
        return std::abs(x - 0.5 - 0.1 * std::sin(y * 9)) < 0.004 ? kInkBlack : kPaperWhite;
    };
    EXPECT_THAT(optionsAskedFor(mainland), HasSubstr("--sea-at"));
    for (const int seaColumn : {20, 380})
        EXPECT_EQ(isLandAt(importPicture(paintedMap(mainland), {.seaPixels = {{seaColumn, 99}}}), 0.1, 0.3),
                  seaColumn == 380);

    const auto halfACoast = [](double x, double, double inland) {
        return x < 0.4 && std::abs(inland) < 0.004 ? kInkBlack : kPaperWhite;
    };
    EXPECT_THAT(optionsAskedFor(halfACoast), HasSubstr("close the gaps"));
}

TEST(PictureKinds, AGreenMapWithNoBlueIsLandOnceThatIsConfirmed) {
    const Painter hill = twoColours(rgb(0x805830), kLandGreen);
    EXPECT_THAT(optionsAskedFor(hill), HasSubstr("--sea-at none"));
    const ImportedPicture inland = importPicture(paintedMap(hill), {.hasNoSea = true});
    EXPECT_FALSE(inland.doubt);
    EXPECT_TRUE(isLandAt(inland, 0.02, 0.02));
    expectIsland("green sea", hill, PictureKind::Painted, {.seaPixels = {{5, 5}}});
}

TEST(PictureKinds, AReliefKeepsItsClearSeaWhenInvertedAndMayBeInAnyColour) {
    const PictureOptions inverted{.kind = PictureKind::Relief, .sea = 0, .inverts = true};
    expectIsland("inverted", twoColours(grey(0.5), kNothing), PictureKind::Relief, inverted);
    expectIsland("red", twoColours(rgb(0xC00000), grey(0)), PictureKind::Relief, {.kind = PictureKind::Relief});

    PictureFile canyon = paintedMap(twoColours(grey(0.85), grey(0.1)));
    canyon.picture.isLossy = true;
    EXPECT_THAT(importPicture(canyon, {.sea = 0}).placed.picture->greys().values, testing::Each(testing::Gt(0)));
}

TEST(PictureKinds, AStainedMapAsksAndIsThenReadByItsTint) {
    const auto stained = [](double x, double y, double inland) {
        Rgba colour = inland > 0 ? rgb(0xC09858) : rgb(0xA8A890);
        const double light = 0.8 + 0.2 * std::sin(x * 170) * std::sin(y * 130 + x * 40);
        for (int channel = 0; channel < 3; ++channel)
            colour[channel] = static_cast<std::uint8_t>(colour[channel] * light);
        return colour;
    };
    EXPECT_THAT(optionsAskedFor(stained), HasSubstr("--sea-at"));
    expectIsland("stained", stained, PictureKind::Painted, {.seaPixels = {{20, 20}}});
}

TEST(PictureKinds, PackedHeightsAreRecognised) {
    const auto packed = [](double scale, double offset) {
        return [=](double, double, double inland) {
            return rgb(static_cast<std::uint32_t>(std::lround((metresAt(inland) + offset) * scale)));
        };
    };
    expectIsland("Terrain-RGB", packed(10, 10'000), PictureKind::TerrainRgb);
    expectIsland("Terrarium", packed(256, 32'768), PictureKind::Terrarium);
    // Scaling down must average the heights, and not their bytes.
    const ImportedPicture large = importPicture(paintedMap(packed(10, 10'000), {2400, 1800}));
    EXPECT_GT(overlapOf(large), 0.99);
    EXPECT_NEAR(large.placed.heights.value().white, 1500, 1);
}

TEST(PictureKinds, AnyPictureCanBeReadAsAnyKindOrIsRefused) {
    NoiseRng rng(1);
    for (const pictures::Shape shape : {pictures::Shape{1, 1}, {1, 40}, {40, 1}, {2, 3}, {61, 47}}) {
        for (std::size_t kind = 0; kind < kPictureKindNames.size(); ++kind) {
            const PictureFile noise =
                paintedMap([&](double, double, double) { return rgb(static_cast<std::uint32_t>(rng())); }, shape);
            const std::string outcome = refusal([&] {
                ImportedPicture imported = importPicture(noise, {.kind = static_cast<PictureKind>(kind)});
                imported.placed.size = sizeInProportion(imported.placed, 900);
                WorldSettings world;
                return layPicture(world, imported);
            });
            EXPECT_THAT(outcome, testing::AnyOf("(it was accepted)", HasSubstr("--as")));
        }
    }
}

}  // namespace
}  // namespace yonder
