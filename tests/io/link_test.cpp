#include "yonder/io/link.hpp"

#include "support/expectations.hpp"
#include "support/properties.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/io/world.hpp"

namespace yonder {
namespace {

std::string refusalOfLink(const std::string& fragment) {
    return refusal([&] { return parseLink(fragment); });
}

TEST(Link, NamesAPresetAndOnlyWhatDiffersFromIt) {
    WorldSettings settings = loadWorld("alps");
    settings.seed = 7;
    settings.hills.curve = {{-1, 0}, {1, 0.5F}};
    EXPECT_EQ(formatLink({settings, {}, SavedCamera{{{kFar, 900, -3}, {0.5, 0, 0}, 45, -10}, 7.25}}),
              "format=4&world=alps&seed=7&hills.curve=%5B%5B-1,0%5D,%5B1,0.5%5D%5D&at=1000000000000000000.5,900,-3"
              "&look=45,-10&time=7.25&end");
}

TEST(Link, AnyWorldAndCameraSurviveExactly) {
    EXPECT_TRUE(holdsForAll(40, [](NoiseRng& rng) {
        const SavedCamera camera{{{kFar + rng(), -5, -kFar}, {0.25, 0, 0.5}, 12.5, -80}, rng.unit() * 24};
        const WorldSettings settings = randomSettings(rng, rng.unit() * 1.2F);
        return openWorld("https://host.example/a/#" + formatLink({settings, {}, camera})) ==
               WorldFile{settings, {}, camera};
    }));
}

TEST(Link, MayBeWrittenByHand) {
    WorldSettings expected = loadWorld("canyons");
    expected.seed = parseSeed("caf\xC3\xA9 & co");
    EXPECT_EQ(parseLink("seed=caf%C3%A9%20%26%20co&World=Canyons").settings, expected);
    EXPECT_EQ(parseLink("world=canyons&seed=caf%C3%A9+%26+co").settings, expected);
}

TEST(Link, CutShortAnywhereIsRefused) {
    const std::string whole = formatLink({loadWorld("alps"), {}, SavedCamera{{{123, 456, 789}}}});
    for (std::size_t length = 1; length < whole.size(); ++length)
        EXPECT_THAT(refusalOfLink(whole.substr(0, length)), HasSubstr("cannot be opened")) << length;
}

TEST(Link, IsCheckedAsAFileIsAndNamesNoFile) {
    EXPECT_EQ(refusalOfLink("height.octaves=40"),
              "this link cannot be opened: height.octaves is 40; it must be 1 to 16");
    EXPECT_THAT(refusalOfLink("seed=1.8E%2B19"), HasSubstr("whole number"));
    EXPECT_THAT(refusalOfLink("format=99&world=moon&end"), HasSubstr("upgrade"));
    EXPECT_THAT(refusalOfLink("world=/etc/hostname"), HasSubstr("one of default, alps"));
    EXPECT_THAT(refusalOfLink("seed=%G1"), HasSubstr("not an escaped letter"));
    EXPECT_THAT(refusalOfLink("seed=" + std::string(kMaxLinkBytes, 'a')), HasSubstr("longer than"));
    EXPECT_EQ(parseLink("seed=1%22%0Asea.level=5").settings.sea.level, 0) << "a value must stay one value";
}

TEST(Link, OpensWithWhatChatsAndPagesAddToIt) {
    const std::string whole = "format=1&world=alps&seed=7&at=1,900,3&end";
    for (const char* tail : {")", ".", " ", ").", "%20", ">", "\n", "], and x=5 is it", " see x=5", "\xE3\x80\x82"})
        EXPECT_EQ(parseLink(whole + tail), parseLink(whole)) << tail;
    EXPECT_EQ(parseLink("format=1&amp;world=alps&amp;amp;seed=7&amp;at=1,900,3&amp;end"), parseLink(whole));
    EXPECT_EQ(openWorld(" (https://host.example/#" + whole + ")"), parseLink(whole));
    EXPECT_EQ(parseLink("seed=7&world=alps)."), parseLink("seed=7&world=alps"));
    EXPECT_THAT(refusalOfLink(whole + "&seed=8"), HasSubstr("after &end"));
}

}  // namespace
}  // namespace yonder
