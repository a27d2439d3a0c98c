#include "viewer/ui/topics.hpp"

#include <gmock/gmock.h>

#include "yonder/io/world.hpp"
#include "yonder/io/world_file.hpp"

namespace yonder {
namespace {

TEST(Topics, HoldEveryGroupOnce) {
    std::vector<std::string_view> listed, all;
    for (const Topic& topic : topics()) listed.insert(listed.end(), topic.groups.begin(), topic.groups.end());
    for (const ParameterGroup& group : parameterGroups()) all.push_back(group.name);
    EXPECT_THAT(listed, testing::UnorderedElementsAreArray(all));
}

TEST(Topics, EveryPresetHasAboutTenFavourites) {
    for (const std::string_view preset : presetNames())
        EXPECT_THAT(favouritesOf(loadWorld(preset)), testing::SizeIs(testing::AllOf(testing::Ge(9), testing::Le(11))));
}

TEST(Topics, SearchGoesByKeyHelpAndPlainName) {
    EXPECT_TRUE(matches(findParameter("temperature.lapse"), " SNOW line"));
    EXPECT_TRUE(matches(findParameter("temperature.mean"), "warmth"));
    EXPECT_TRUE(matches(findParameter("caves.depth"), "caves.dep"));
    EXPECT_FALSE(matches(findParameter("caves.depth"), "caves snow"));
}

}  // namespace
}  // namespace yonder
