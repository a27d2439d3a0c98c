#include "yonder/io/png/screenshot.hpp"

#include <sstream>

#include "support/expectations.hpp"
#include "support/folder.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/io/world.hpp"

namespace yonder {
namespace {

TEST(Screenshot, CarriesItsWorldAndCamera) {
    const Folder folder;
    const WorldFile world{loadWorld("arches"), {}, SavedCamera{{{kFar, 9, -3}, {0.5, 0, 0}, 45, -10}, 7.25}};
    saveScreenshot(folder / "shot.png", Image(4, 3), world, *world.camera);
    EXPECT_EQ(openWorld(folder / "shot.png"), world);

    savePng(folder / "plain.png", Image(4, 3));
    EXPECT_THAT(refusal([&] { return openWorld(folder / "plain.png"); }), HasSubstr("carries no world"));
    std::filesystem::resize_file(folder / "shot.png", 100);
    EXPECT_THAT(refusal([&] { return openWorld(folder / "shot.png"); }), HasSubstr("cut short"));
}

TEST(Screenshot, AChunkThatClaimsToBeHugeIsRefusedAtItsHeader) {
    const Folder folder;
    savePng(folder / "plain.png", Image(4, 3));
    constexpr std::size_t kAfterTheFirstChunk = 33;
    std::istringstream stream(readFile(folder / "plain.png").substr(0, kAfterTheFirstChunk) +
                              "\x7F\xFF\xFF\xFFiTXt and more");
    ASSERT_TRUE(startsAsPng(stream));
    EXPECT_THAT(refusal([&] { return readPngWorld(stream); }), HasSubstr("damaged"));
    EXPECT_EQ(stream.tellg(), kAfterTheFirstChunk + 8);
}

}  // namespace
}  // namespace yonder
