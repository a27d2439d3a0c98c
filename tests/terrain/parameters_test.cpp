#include "yonder/terrain/parameters/parameters.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <fstream>

#include "support/drained_worlds.hpp"
#include "support/folder.hpp"
#include "yonder/io/pose_records.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/travel/search.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

std::string refusalOf(std::string_view key, std::string_view value) {
    WorldSettings settings;
    std::string message = refusal([&] { setParameter(settings, key, value); });
    EXPECT_EQ(settings, WorldSettings());
    return message;
}

TEST(Parameters, BadValuesNameTheCauseAndTheRange) {
    EXPECT_EQ(refusalOf("height.octaves", "0"), "height.octaves is 0; it must be 1 to 16");
    EXPECT_EQ(refusalOf("height.octaves", "99"), "height.octaves is 99; it must be 1 to 16");
    EXPECT_THAT(refusalOf("height.octaves", "2.5"), HasSubstr("whole number"));
    EXPECT_EQ(refusalOf("hills.persistence", "nan"), "hills.persistence is nan; it must be 0 to 1");
    for (const char* odd : {"1e-60", "1e60", "0x1", "0.5x", "."})
        EXPECT_THAT(refusalOf("hills.persistence", odd), HasSubstr("it must be 0 to 1"));
    EXPECT_THAT(refusalOf("hills.basis", "pink"), HasSubstr("one of white, value, perlin, simplex"));
    EXPECT_THAT(refusalOf("hills.curve", "[[1, 0], [0, 1]]"), HasSubstr("rising x"));
    EXPECT_THAT(refusalOf("height.octave", "3"), HasSubstr("did you mean 'height.octaves'"));
    EXPECT_THAT(refusalOf("seed", "18446744073709551616"), HasSubstr("18446744073709551615"));
}

TEST(Parameters, SeedsAreSignedUnsignedOrHashedText) {
    EXPECT_EQ(parseSeed("-1"), UINT64_MAX);
    EXPECT_EQ(parseSeed("18446744073709551615"), UINT64_MAX);
    EXPECT_EQ(parseSeed(" foobar "), 0x85944171F73967E8U);  // FNV-1a's own test vector.
}

/// Another allowed value, not far from the one that it has.
void nudge(WorldSettings& settings, const Parameter& parameter) {
    std::visit(
        [&]<class Value>(Value* value) {
            if constexpr (std::is_enum_v<Value>) {
                *value = static_cast<Value>((static_cast<std::size_t>(*value) + 1) % choicesOf(value).size());
            } else if constexpr (std::is_same_v<Value, bool>) {
                *value = !*value;
            } else if constexpr (std::is_same_v<Value, Curve>) {
                for (CurvePoint& point : *value) point.y *= 0.7F;
            } else if constexpr (std::is_same_v<Value, std::string>) {
                *value = parameter.group() == "surface" ? "red_clay" : "0.1 - noise";
            } else {
                *value = static_cast<Value>(*value == 0 ? std::min(37.0, parameter.max) : *value * 0.7);
            }
        },
        parameter.field(settings));
}

std::uint64_t fingerprintAt(const Terrain& terrain, BlockPos place) {
    const ChunkKey key = ChunkKey::containing(place);
    return fingerprint(terrain.generate(key)) + fingerprint(terrain.generate({key.x, key.y - 1, key.z, 0}));
}

/// The parameters that change the blocks at none of the places though they say that they apply, or the other way round.
std::vector<std::string> surprisesIn(const WorldSettings& start, std::span<const BlockPos> places, auto isTried) {
    const Terrain before(start);
    std::vector<std::uint64_t> original(places.size());
    std::transform(places.begin(), places.end(), original.begin(),
                   [&](BlockPos place) { return fingerprintAt(before, place); });
    std::vector<std::string> keys;
    for (const ParameterGroup& group : parameterGroups()) {
        for (const Parameter& parameter : group.parameters) {
            if (!isTried(parameter)) continue;
            WorldSettings settings = start;
            nudge(settings, parameter);
            if (parameter.key == "villages.chance") settings.villages.chance = 0.05F;
            const Terrain after(settings);
            std::size_t same = 0;
            while (same < places.size() && fingerprintAt(after, places[same]) == original[same]) ++same;
            if ((same < places.size()) != parameter.appliesTo(start)) keys.push_back(parameter.key);
        }
    }
    return keys;
}

TEST(Parameters, NoneIsWithoutEffectOnTheBlocks) {
    WorldSettings start;
    start.islands.thickness = 100;  // The one feature of such land that is off by default.
    start.islands.threshold = 0.25F;
    const Landscape land(start);
    std::vector<BlockPos> places{nearest(land, "village")};
    for (const std::string_view biome : kBiomeNames) {
        if (biome != "lake") places.push_back(nearest(land, biome));
    }
    for (std::int64_t x = 0; x < 12'000; x += 100)
        places.push_back(findNearest(land, {land.column({x, 4400}).upper().biome}, {x, 4400}).value());
    for (const ColumnPos around : kPlaces) places.push_back(nearest(land, "village", around));
    // It changes only the odd block at a cave's mouth, which Sand's own test finds.
    const auto isTried = [](const Parameter& parameter) { return parameter.key != "rock.holds_sand"; };
    EXPECT_THAT(surprisesIn(start, places, isTried), testing::IsEmpty());
    start.solid.amplitude = 40;
    EXPECT_THAT(surprisesIn(start, places, [](const Parameter& parameter) { return parameter.group() == "solid"; }),
                testing::IsEmpty());
}

TEST(Parameters, ThoseShownForDrainedLandAreThoseThatShapeIt) {
    const WorldSettings start = highlands();
    const Landscape land(start);
    std::vector<BlockPos> places;
    for (std::int64_t x = 0; x < 40'000; x += 4000) {
        for (const char* what : {"lake", "waterfall", "forest"})
            places.push_back(nearest(land, what, {x - 20'000, 16'000}));
    }
    const auto isInQuestion = [](const Parameter& parameter) {
        return (parameter.shapes != AppliesTo::AnyLand && parameter.shapes != AppliesTo::Villages) ||
               parameter.key.starts_with("height.");
    };
    EXPECT_THAT(surprisesIn(start, places, isInQuestion), testing::IsEmpty());
}

TEST(Parameters, ThoseThatLayOutLandAreNotShownOnOpenSea) {
    const WorldSettings start = presetWithSeed("crescent", 3);
    const Landscape land(start);
    const std::vector<BlockPos> places{nearest(land, "beach"), nearest(land, "peak"), nearest(land, "ocean")};
    const auto isTried = [](const Parameter& parameter) {
        const std::string_view group = parameter.group();
        return parameter.name() != "enabled" &&
               (group == "continents" || group == "coasts" || group == "ranges" || group == "hills");
    };
    EXPECT_THAT(surprisesIn(start, places, isTried), testing::IsEmpty());
}

TEST(Parameters, EachOfTheCragsShapesThem) {
    const WorldSettings start = presetWithSeed("isles", 713);
    const Landscape land(start);
    std::vector<BlockPos> places;
    for (std::int64_t z = 1000; z < 1300; z += 60)
        places.push_back({11'500, land.column({11'500, z}).groundVoxel(0), z});
    // Cellular noise blends nothing.
    const auto isTried = [](const Parameter& parameter) {
        return parameter.group() == "crags" && parameter.name() != "interpolation";
    };
    EXPECT_THAT(surprisesIn(start, places, isTried), testing::IsEmpty());
}

TEST(Parameters, EachOfTheCountrysShapesItAndThoseOfVillagesDoNot) {
    const WorldSettings start = presetWithSeed("homelands", 3);
    const Landscape land(start);
    std::vector<BlockPos> places = findPlaces(land, parseSearchTarget("village"), {-3000, -3000}, 12);
    for (const BlockPos town : findPlaces(land, parseSearchTarget("town"), {-3000, -3000}, 3)) {
        for (const int east : {0, 200, 400})
            places.push_back({town.x + east, land.column({town.x + east, town.z}).groundVoxel(0), town.z});
    }
    const auto isTried = [](const Parameter& parameter) {
        if (parameter.key == "settlements.old_jetties")
            return false;  // Few are high, and Jetties' own test finds those.
        return parameter.shapes == AppliesTo::Settlements || parameter.shapes == AppliesTo::Country ||
               parameter.shapes == AppliesTo::Villages;
    };
    EXPECT_THAT(surprisesIn(start, places, isTried), testing::IsEmpty());
}

constexpr std::string_view kTableHead = "| Key | Default | Allowed | Meaning |\n|---|---|---|---|\n";

std::string referenceTableOf(const RecordList& list) {
    std::string text = fmt::format("\n## {}\n\n{} The list may have up to {} records.\n\n{}", list.key, list.help,
                                   list.limit, kTableHead);
    const std::unique_ptr<Records> records = list.makeRecords();
    const void* defaults = records->add();
    for (const RecordField& field : list.type.fields) {
        const std::string value = field.format(defaults);
        text += fmt::format("| `{}` | {} | {} | {} |\n", field.name,
                            field.options.isRequired ? "required"
                            : value.empty()          ? "none"
                                                     : fmt::format("`{}`", value),
                            field.range, field.help);
    }
    return text;
}

std::string referenceTables() {
    std::string text;
    const auto row = [&](std::string_view name, const Parameter& parameter, const std::string& value) {
        const bool isCurve = parameter.name() == "curve";
        text += fmt::format("| `{}` | {} | {} | {} |\n", name, value,
                            isCurve                 ? "a curve"
                            : parameter.isFormula() ? "a [formula](formulas.md)"
                                                    : describeRange(parameter),
                            parameter.help);
    };

    text += fmt::format("\n## Every noise layer\n\n{}", kTableHead);
    for (const Parameter& parameter : layerParameters()) row(parameter.key, parameter, "by layer");
    row("formula", findParameter("height.formula"), "none");
    for (const ParameterGroup& group : parameterGroups()) {
        const std::size_t own = group.parameters.size() - (group.layer != nullptr ? layerParameters().size() + 1 : 0);
        text += fmt::format("\n## {}\n\n{}\n\n{}", group.name, group.help, kTableHead);
        std::vector<std::string> noise;
        for (std::size_t i = 0; i < group.parameters.size(); ++i) {
            const Parameter& parameter = group.parameters[i];
            if (i < own)
                row(parameter.key, parameter,
                    parameter.isFormula() ? "none" : fmt::format("`{}`", formatParameter({}, parameter)));
            if (i >= own && !parameter.isFormula())
                noise.push_back(fmt::format("{} {}", parameter.name(), formatParameter({}, parameter)));
        }
        if (!noise.empty()) text += fmt::format("\nIts {}D noise: {}.\n", group.dimensions, fmt::join(noise, ", "));
    }
    for (const RecordList& list : recordLists()) text += referenceTableOf(list);
    text += referenceTableOf(bookmarkList());
    return text;
}

TEST(Parameters, TheReferencePageMatchesTheTable) {
    const std::string path = YONDER_SOURCE_DIR "/docs/parameters.md";
    const std::string page = readFile(path);
    const std::string expected = page.substr(0, page.find("\n## ")) + referenceTables();
    if (std::getenv("YONDER_UPDATE_DOCS") != nullptr) std::ofstream(path) << expected;
    EXPECT_TRUE(page == expected) << "run this test once with YONDER_UPDATE_DOCS=1";
}

}  // namespace
}  // namespace yonder
