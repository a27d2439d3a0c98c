#include "yonder/io/seed_text.hpp"

#include "support/expectations.hpp"
#include "yonder/io/link.hpp"

namespace yonder {
namespace {

WorldFile worldSeeded(std::string_view text) {
    WorldFile world;
    world.setSeed(parseSeed(text), text);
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
         {"quince", "a &end b", "50% + \"x\"", "a  # b", "#", "caf\xC3\xA9", "&amp;", "x=1)", "\\"}) {
        WorldFile world = worldSeeded(word);
        EXPECT_EQ(parseLink(formatLink(world)).seedText(), word);
        EXPECT_EQ(parseWorldFile(formatWorldFile(world), "a"), world);
        world.comments["seed"].beside = "# lucky  # very";
        EXPECT_EQ(parseWorldFile(formatWorldFile(world), "a"), world);
    }
}

TEST(SeedText, TextThatWouldBeReadAsAnotherSeedTravelsAsItsNumber) {
    for (const char* text : {"7.0", "1e6", "1,234", "two\nlines", "caf\xE9"}) {
        const WorldFile world = worldSeeded(text);
        EXPECT_EQ(parseLink(formatLink(world)).settings.seed, world.settings.seed) << text;
        EXPECT_EQ(parseWorldFile(formatWorldFile(world), "a").settings.seed, world.settings.seed) << text;
    }
}

TEST(SeedText, ACharacterThatWasProbablyNotMeantIsNamedAndStillHashed) {
    const WorldFile world = parseLink("world=fjords&seed=4181)");
    EXPECT_EQ(world.settings.seed, parseSeed("4181)"));
    EXPECT_THAT(describeSeedDoubt(world.typedSeed), HasSubstr("ends in ')'"));
    EXPECT_THAT(describeSeedDoubt("old\xC2\xA0town"), HasSubstr("no-break space (U+00A0)"));
    EXPECT_THAT(describeSeedDoubt("cafe\xCC\x81"), HasSubstr("accent that is apart from its letter (U+0301)"));
    EXPECT_THAT(describeSeedDoubt("\xE2\x88\x92"
                                  "5"),
                HasSubstr("U+2212"));
    for (const char* plain : {"", "4181", "old town", "caf\xC3\xA9", "f(x)", "hello!"})
        EXPECT_EQ(describeSeedDoubt(plain), "");
    EXPECT_EQ(parseLink("seed=4181.").typedSeed, "") << "it is read as the number";
}

}  // namespace
}  // namespace yonder
