
#include "support/expectations.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/toml_source.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {
namespace {

WorldFile worldSeeded(std::string_view text) {
    WorldFile world;
    world.setSeed(text);
    return world;
}

TEST(SeedText, AWordStaysInTheLinkAndBesideTheNumberUntilTheSeedChanges) {
    WorldFile world = worldSeeded("quince");
    EXPECT_THAT(formatLink(world), HasSubstr("&seed=quince&"));
    EXPECT_THAT(formatWorldFile(world), HasSubstr("seed = \"12388150589303888268\"  # quince\n"));
    world.settings.seed = 8;
    EXPECT_THAT(formatLink(world), HasSubstr("&seed=8&"));
    EXPECT_THAT(formatWorldFile(world), HasSubstr("seed = 8\n"));
}

TEST(SeedText, AnyWordSurvivesALinkAndAFileWithTheUsersOwnComment) {
    for (const char* word :
         {"quince", "a &end b", "50% + \"x\" y", "a  # b", "#", "caf\xC3\xA9", "&amp;a", "f(x=1)", "\\"}) {
        WorldFile world = worldSeeded(word);
        EXPECT_EQ(parseLink(formatLink(world)).seedText(), word);
        EXPECT_EQ(parseWorldFile(formatWorldFile(world), "a"), world);
        world.comments["seed"].beside = "# lucky  # very";
        EXPECT_EQ(parseWorldFile(formatWorldFile(world), "a"), world);
    }
}

TEST(SeedText, OneRuleHoldsInOptionsFilesAndLinks) {
    const std::vector<std::pair<std::string, std::uint64_t>> cases{{"7.0", 7},
                                                                   {"+7", 7},
                                                                   {"4181)", 4181},
                                                                   {"(4181).", 4181},
                                                                   {"'4181'", 4181},
                                                                   {"4181!", 4181},
                                                                   {"\xE2\x80\x9C"
                                                                    "7\xE2\x80\x9D",
                                                                    7},
                                                                   {"\xEF\xBC\x97", 7},
                                                                   {"7\xE2\x80\x8B", 7},
                                                                   {"\xE2\x88\x92"
                                                                    "1",
                                                                    UINT64_MAX},
                                                                   {"quince).", hashOfText("quince")},
                                                                   {"old\xC2\xA0town", hashOfText("old town")},
                                                                   {"cafe\xCC\x81", hashOfText("caf\xC3\xA9")},
                                                                   {"f(x)", hashOfText("f(x)")},
                                                                   {"hello!", hashOfText("hello!")},
                                                                   {":)", hashOfText(":)")},
                                                                   {"2027-01-02", hashOfText("2027-01-02")}};
    for (const auto& [text, seed] : cases) {
        EXPECT_EQ(parseSeed(text), seed) << text;
        EXPECT_EQ(parseWorldFile("seed = " + quoteToml(text), "a").settings.seed, seed) << text;
        if (!text.starts_with('+')) {
            EXPECT_EQ(parseLink("world=fjords&seed=" + text).settings.seed, seed) << text;
        }
        EXPECT_EQ(parseLink(formatLink(worldSeeded(text))).settings.seed, seed) << text;
    }
}

TEST(SeedText, ANumberThatMayHaveBeenRoundedOrGroupedIsRefusedEverywhere) {
    for (const std::string text : {"1e6", "1,234", "1.8E19", "7.5", "1 234"}) {
        EXPECT_THAT(refusal([&] { return parseSeed(text); }), HasSubstr("whole number"));
        EXPECT_THAT(refusal([&] { return parseLink("seed=" + text); }), HasSubstr("whole number"));
    }
    EXPECT_THAT(refusal([] { return parseSeed("caf\xE9"); }), HasSubstr("not UTF-8"));
}

TEST(SeedText, ALinkOrFileOfFormat3KeepsTheSeedThatItsBytesGave) {
    for (const auto& [escaped, word] :
         {std::pair("4181%29", "4181)"), std::pair("cafe%CC%81", "cafe\xCC\x81"), std::pair("quince", "quince")}) {
        const WorldFile world = parseLink(std::string("format=3&world=isles&seed=") + escaped + "&end");
        EXPECT_EQ(world.settings.seed, hashOfText(word));
        EXPECT_EQ(parseLink(formatLink(world)).settings.seed, hashOfText(word));
        EXPECT_EQ(parseWorldFile("format = 1\nseed = " + quoteToml(word), "a").settings.seed, hashOfText(word));
    }
    EXPECT_EQ(parseLink("format=3&seed=7.0&end").settings.seed, 7U);
}

}  // namespace
}  // namespace yonder
