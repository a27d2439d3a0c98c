#include "support/expectations.hpp"
#include "yonder/io/world_file.hpp"

namespace yonder {
namespace {

std::string resaved(std::string_view text) {
    return formatWorldFile(parseWorldFile(text, "w.toml"));
}

constexpr std::string_view kAnnotated = R"(# My island
# for the jam

# lucky
seed = 7 # do not change
hills.amplitude = 12 # dotted
rock = { strata = 9 } # inline

# about the sea
[Sea] # heading
# caf)"
                                        "\xE9"
                                        R"(
LEVEL = 3   # was "2" # once
# level = 4

[height]
curve = [ # opens
  [-1, 0], # low
  # between
  [1, 1],
] # closes

# home
[[bookmarks]]
name = "no # comment" # first
at = "1,2,3"

[[bookmarks]]
at = "4,5,6" # second

# the end
)";

TEST(Comments, StayBesideTheirKeys) {
    const std::string saved = resaved(kAnnotated);
    EXPECT_THAT(saved,
                testing::StartsWith("# My island\n# for the jam\n\nformat = 4\n# lucky\nseed = 7  # do not change\n"));
    for (const char* part :
         {"amplitude = 12  # dotted\n", "strata = 9  # inline\n",
          "# about the sea\n[sea]  # heading\n# caf\xE9\nlevel = 3  # was \"2\" # once\n# level = 4\n\n",
          "# opens\n# low\n# between\ncurve = [[-1, 0], [1, 1]]  # closes\n",
          "# home\n[[bookmarks]]\nname = \"no # comment\"  # first\n", "at = \"4,5,6\"  # second\n"})
        EXPECT_THAT(saved, HasSubstr(part));
    EXPECT_THAT(saved, testing::EndsWith("\n\n# the end\n"));
}

TEST(Comments, AreNotRepeatedOrMovedBySavingAgain) {
    const std::string saved = resaved(kAnnotated);
    EXPECT_EQ(resaved(saved), saved);
    EXPECT_EQ(resaved(formatWorldFile({})), formatWorldFile({}));
}

TEST(Comments, GoWithTheirBookmark) {
    WorldFile world = parseWorldFile(kAnnotated, "w.toml");
    world.bookmarks.erase(world.bookmarks.begin());
    EXPECT_THAT(formatWorldFile(world), testing::AllOf(HasSubstr("6\"  # second"), testing::Not(HasSubstr("# first"))));
}

TEST(Comments, NeverMakeAFileTooLargeToOpen) {
    EXPECT_THAT(refusal([] { return resaved("seed = 1\n" + std::string(kMaxPlainBytes - 20, '#')); }),
                HasSubstr("with its comments"));
}

}  // namespace
}  // namespace yonder
