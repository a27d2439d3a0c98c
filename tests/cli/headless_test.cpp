// Drawing with no display, which only the Linux program can do.

#include <nlohmann/json.hpp>

#include "support/expectations.hpp"
#include "support/process.hpp"

namespace yonder {
namespace {

struct Headless : testing::Test {
    /// Runs `yonder render` on a small view, after `before`.
    Outcome render(const std::string& before, const std::string& options = "-o -") {
        return shell(before + " yonder render default --at 0,400,0 --size 160x90 --quality low " + options,
                     folder.path());
    }

    HeadlessDrawing headless;
    Folder folder;
};

TEST_F(Headless, DrawsThePictureThatAWindowDraws) {
    const Outcome withEgl = render("");
    ASSERT_EQ(withEgl.code, 0) << withEgl.err;
    EXPECT_EQ(withEgl.err, "");

    const VirtualDisplay display;
    // With no driver for EGL, only the window can have drawn this one.
    const Outcome withWindow = render("__EGL_VENDOR_LIBRARY_DIRS=.");
    ASSERT_EQ(withWindow.code, 0) << withWindow.err;
    EXPECT_TRUE(withEgl.out == withWindow.out);
    EXPECT_FALSE(withEgl.out == render("", "--time 9 -o -").out);
}

TEST_F(Headless, ChoosesADeviceItselfWithNoDisplayOrABrokenOne) {
    for (const std::string display : {"", "DISPLAY=broken"}) {
        const Outcome outcome = render("YONDER_RENDERER= " + display, "--json -o view.png");
        ASSERT_EQ(outcome.code, 0) << outcome.err;
        const nlohmann::json figures = nlohmann::json::parse(outcome.out);
        EXPECT_GT(figures.at("quads"), 0);
        EXPECT_NE(figures.at("renderer"), "");
    }
}

TEST_F(Headless, EachFailureNamesItsCure) {
    for (const auto& [before, cause, cure] : {
             std::tuple("touch libEGL.so.1; LD_LIBRARY_PATH=$PWD", "needs EGL", "libegl1"),
             std::tuple("__EGL_VENDOR_LIBRARY_DIRS=.", "no device", "libgl1-mesa-dri"),
             std::tuple("YONDER_RENDERER=abacus", "'abacus'", "llvmpipe"),
         }) {
        const Outcome outcome = render(before);
        EXPECT_EQ(outcome.code, 3) << before;
        EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr(cause), HasSubstr(cure)));
    }
    EXPECT_EQ(shell("LD_LIBRARY_PATH=$PWD yonder --version", folder.path()).code, 0) << "it starts without EGL";
}

}  // namespace
}  // namespace yonder
