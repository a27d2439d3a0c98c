// What released names and links stand for. The saved worlds beside this file pin their blocks.

#include <set>

#include "support/expectations.hpp"
#include "support/folder.hpp"
#include "yonder/base/text.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace yonder {
namespace {

WorldSettings releasedWorld(int format, const std::string& name) {
    return loadWorld(YONDER_SOURCE_DIR "/tests/released/format-" + std::to_string(format) + "/" + name + ".toml");
}

TEST(ReleasedNames, EachPresetIsItsSavedWorld) {
    for (const char* name : {"default", "alps", "archipelago", "canyons", "caverns", "classic", "floating-islands"})
        EXPECT_TRUE(loadWorld(name) == releasedWorld(1, name)) << name;
    for (const char* name : {"highlands", "fjords", "badlands"})
        EXPECT_TRUE(loadWorld(name) == releasedWorld(2, name)) << name;
    for (const std::string name : {"homelands", "isles", "crescent", "craters", "arches"}) {
        EXPECT_TRUE(parseLink("format=3&world=" + name + "&end").settings == releasedWorld(3, name)) << name;
        WorldSettings corrected = releasedWorld(3, name);
        corrected.settlements.oldJetties = false;
        EXPECT_TRUE(loadWorld(name) == corrected) << name;
    }
    EXPECT_TRUE(WorldSettings{} == releasedWorld(1, "default"));
}

TEST(ReleasedNames, KeysLeftOutOfFormat2KeepTheirDefaults) {
    EXPECT_TRUE(parseWorld("format = 2\ndrainage.enabled = true\nforest.enabled = true") ==
                releasedWorld(2, "switches-alone"));
}

TEST(ReleasedNames, KeysLeftOutOfFormat3KeepTheirDefaults) {
    EXPECT_TRUE(parseWorld("format = 3\ndrainage.enabled = true\ncoasts.enabled = true\ncrags.enabled = true\n"
                           "settlements.enabled = true") == releasedWorld(3, "switches-alone"));
}

TEST(ReleasedNames, ALinkKeepsItsStrokesPictureAndFormulas) {
    for (const std::string name : {"drawn-on-drained-land", "every-function", "exact-heights"}) {
        const std::string link = readFile(YONDER_SOURCE_DIR "/tests/released/format-3/" + name + ".link");
        EXPECT_TRUE(openWorld(trim(link)).settings == releasedWorld(3, name)) << name;
    }
}

// In surface.formula both are bare names, so a new one of either kind could change what a saved formula means.
TEST(ReleasedNames, NoBlockHasTheNameOfALayerOrAnInput) {
    const formula::Subject surface = subjectOf({}, "surface");
    std::set<std::string_view> names{"x", "y", "z", "noise"};
    for (const auto& input : surface.inputs) EXPECT_TRUE(names.insert(input.name).second) << input.name;
    for (const auto& block : surface.blocks) EXPECT_TRUE(names.insert(block.name).second) << block.name;
    for (const auto& layer : namedLayersOf({})) EXPECT_TRUE(names.insert(layer.name).second) << layer.name;
}

TEST(ReleasedNames, ACopiedLinkOpensTheSameWorldAndView) {
    const WorldFile opened = openWorld(
        "https://example.org/yonder/#format=2&world=fjords&seed=18446744073709551615&drainage.rain=0.7"
        "&ranges.curve=%5B%5B-1,0%5D,%5B1,0.5%5D%5D&at=1000000000000000000.5,900,-3&look=45,-10&time=7.25&end");
    WorldSettings expected = releasedWorld(2, "fjords");
    expected.seed = UINT64_MAX;
    expected.drainage.rain = 0.7F;
    expected.ranges.curve = {{-1, 0}, {1, 0.5F}};
    EXPECT_TRUE(opened == (WorldFile{expected, {}, SavedCamera{{{kFar, 900, -3}, {0.5, 0, 0}, 45, -10}, 7.25}}));
}

TEST(ReleasedNames, ATildeIsTheTrueSurfaceOrTheWater) {
    const auto altitude = [](const std::string& link) { return parseLink(link).camera.value().pose.altitude(); };
    EXPECT_EQ(altitude("world=alps&at=-306,~2,-410"), 431) << "on a crag";
    EXPECT_EQ(altitude("world=highlands&at=-5825,~0,3598"), 309) << "on a lake";
}

TEST(ReleasedWorld, IsTheSameAfterItIsSavedInTheNewestFormat) {
    int count = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(YONDER_SOURCE_DIR "/tests/released")) {
        if (entry.path().extension() != ".toml") continue;
        const WorldFile world = loadWorldFile(entry.path());
        EXPECT_TRUE(parseWorld(formatWorldFile(world)) == world.settings) << entry.path();
        ++count;
    }
    EXPECT_GT(count, 20);
}

}  // namespace
}  // namespace yonder
