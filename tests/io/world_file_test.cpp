#include "yonder/io/world_file.hpp"

#include <fstream>

#include "support/expectations.hpp"
#include "support/folder.hpp"
#include "support/properties.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/io/world.hpp"

namespace yonder {
namespace {

constexpr std::string_view kClean =
    "format = 1\nseed = 7\n[height]\noctaves = 4\npersistence = 0.25\nbasis = \"simplex\"\n";

std::string utf16(std::string_view text, bool bigEndian) {
    std::string bytes = bigEndian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char letter : text) bytes += {bigEndian ? '\0' : letter, bigEndian ? letter : '\0'};
    return bytes;
}

std::string refusalOf(const std::string& text) {
    return refusal([&] { return parseWorldFile(text, "w.toml"); });
}

TEST(WorldFile, AKeyLeftOutTakesItsDefault) {
    WorldSettings expected;
    expected.seed = 7;
    EXPECT_EQ(parseWorld("seed = 7"), expected);
    expected.height.layer.noise.octaves = 4;
    expected.height.layer.noise.persistence = 0.25F;
    expected.height.layer.noise.basis = Basis::Simplex;
    EXPECT_EQ(parseWorld(kClean), expected);
}

TEST(WorldFile, ReadsFilesAsPeopleSaveThem) {
    const std::string clean(kClean);
    const std::vector<std::string> forms{
        "\xEF\xBB\xBF" + clean,
        utf16(clean, false),
        utf16(clean, true),
        "# caf\xE9 cr\xE8me\n" + clean,
        "format = 1\r\nseed = 7\r\n[height]\r\noctaves = 4\r\npersistence = 0.25\r\nbasis = \"simplex\"\r\n",
        "FORMAT = 1\nSeed = 7\n[Height]\nOCTAVES = 4\nPersistence = .25\nbasis = \"SimpleX\"",
        "format = 1.0\nseed = 7.0\n[height]\noctaves = 4.0\npersistence = 2.5e-1\nbasis = simplex",
        "format = \"1\"\nseed = \"7\"\nheight.octaves = '4'\nheight.persistence = \" 0.25 \"\nheight.basis = 'simplex'",
    };
    for (const std::string& form : forms) EXPECT_EQ(parseWorld(form), parseWorld(clean)) << form;
}

TEST(WorldFile, MistakesNameTheLineAndTheCause) {
    EXPECT_EQ(refusalOf("\n[height]\noctaves = 40"), "w.toml:3: height.octaves is 40; it must be 1 to 16");
    EXPECT_THAT(refusalOf("[height]\npersistence = 0,5"),
                testing::AllOf(HasSubstr("w.toml:2"), HasSubstr("decimal point")));
    EXPECT_THAT(refusalOf("[height]\noctavs = 4"), HasSubstr("did you mean 'height.octaves'"));
    EXPECT_THAT(refusalOf("[hieght]\noctaves = 4"), HasSubstr("did you mean 'height'"));
    EXPECT_THAT(refusalOf("unknown = 1\nformat = 99"), HasSubstr("upgrade"));
    EXPECT_THAT(refusalOf("\n"), HasSubstr("empty"));
    EXPECT_THAT(refusalOf(utf16(kClean, false).substr(2)), HasSubstr("no byte-order mark"));
    EXPECT_THAT(refusalOf(utf16("#", true) + "\xDC\x01\x01\x01"), HasSubstr("w.toml: it starts as UTF-16"));
    EXPECT_THAT(refusalOf("seed = 1\nSEED = 2"), HasSubstr("twice"));
    EXPECT_THAT(refusalOf("seed = 1.8E+19"), HasSubstr("whole number"));
    EXPECT_THAT(refusalOf("a = " + std::string(100'000, '[')), HasSubstr("nested too deeply"));
    EXPECT_THAT(refusalOf(std::string(kMaxPlainBytes - 1, '=') + '_'), HasSubstr(":1"));
    EXPECT_THAT(refusalOf(std::string(kMaxWorldBytes + 1, '\n')), HasSubstr("too large"));
    EXPECT_THAT(refusalOf("seed = 1 #" + std::string(kMaxPlainBytes, 'x')), HasSubstr("too large"));
    EXPECT_THAT(refusalOf("seed = '''" + std::string(kMaxPlainBytes, '\n') + "1'''"), HasSubstr("too large"));
    EXPECT_THAT(refusal([] { return loadWorld("alpes"); }), HasSubstr("did you mean 'alps'"));
}

TEST(WorldFile, AnyWorldSurvivesSavingExactly) {
    EXPECT_TRUE(holdsForAll(100, [](NoiseRng& rng) {
        const Pose pose{{kFar + rng(), -5, -kFar}, {0.25, 0, 0.5}, 12.5, -80};
        const WorldFile world{randomSettings(rng, 0.8F),
                              {{"caf\xC3\xA9 \"x\" \\ # %s\n[[y]]", pose}, {"", {}}},
                              SavedCamera{pose, rng.unit() * 24}};
        return parseWorldFile(formatWorldFile(world), "w") == world;
    }));
}

TEST(WorldFile, OpensFromAPathWithSpacesAndAccents) {
    const Folder folder;
    const std::filesystem::path path = folder.path() / u8"mon \u00EEle 2.toml";
    std::ofstream(path) << kClean;
    EXPECT_EQ(loadWorld(path), parseWorld(kClean));
}

TEST(WorldFile, IsSavedInTheNewestFormatWithEveryKey) {
    EXPECT_THAT(
        formatWorldFile({parseWorld(kClean)}),
        testing::AllOf(testing::StartsWith("format = 4\n"), HasSubstr("[drainage]"), HasSubstr("strokes = []")));
}

TEST(WorldFile, ASwitchIsTrueOrFalse) {
    EXPECT_TRUE(parseWorld("[drainage]\nenabled = \"True\"").drainage.enabled);
    EXPECT_EQ(refusalOf("[drainage]\nenabled = 2"), "w.toml:2: drainage.enabled is '2'; it must be one of false, true");
}

TEST(Presets, AreAllDifferent) {
    EXPECT_THAT(presetNames(), testing::ElementsAre("default", "alps", "arches", "archipelago", "badlands", "canyons",
                                                    "caverns", "classic", "craters", "crescent", "fjords",
                                                    "floating-islands", "highlands", "homelands", "isles"));
    for (const std::string_view one : presetNames()) {
        for (const std::string_view other : presetNames()) EXPECT_EQ(loadWorld(one) == loadWorld(other), one == other);
    }
}

}  // namespace
}  // namespace yonder
