// The Windows program, beside the Linux one. scripts/check-windows runs these, and ctest does not.

#include "support/real_window.hpp"
#include "yonder/io/png/screenshot.hpp"

namespace yonder {
namespace {

struct UnderWine : RealWindow {
    void SetUp() override { ASSERT_TRUE(isUnderWine()); }

    /// The files under the user's profile whose paths match.
    static std::string inProfile(const std::string& pattern) {
        return shell("find -L $WINEPREFIX/drive_c/users -type f -path '" + pattern +
                     "' | sort | tail -n 1 | tr -d '\\n'")
            .out;
    }

    /// As Explorer would: in a console of its own, with nobody reading its output.
    static std::string doubleClick(const std::string& arguments) {
        return fmt::format("exec {0}/scripts/wine start /wait /unix {0}/build-windows/yonder.exe {1}",
                           shellQuoted(YONDER_SOURCE_DIR), arguments);
    }

    static bool hasWindow(const std::string& name) {
        return shell("xdotool search --onlyvisible --name '" + name + "'").code == 0;
    }
};

TEST_F(UnderWine, EveryOutputHasTheSameBytesAsOnLinux) {
    const std::string native = shellQuoted(YONDER_PROGRAM);
    const std::string box = " --min 1e18,~-30,-1e18 --size 90,70,80",
                      flat = " alps --min -9000,1e18 --size 300,200 --step 37";
    for (const std::string& command : std::vector<std::string>{
             "export blocks" + box, "export vox" + box, "export gltf" + box, "export gltf --level 2" + box,
             "export heightmap" + flat, "export heightmap --format r16" + flat, "export map" + flat,
             "export schem" + box, "export heightmap --format exr" + flat, "export mask --layer splat" + flat,
             "export mask --layer slope" + flat, "noise tiles", "noise image --fractal eroded",
             "world canyons --seed 'é山🌋'"}) {
        const Outcome outcome =
            shell(fmt::format(
                      "rm -f *; yonder {0} -o 'é 山' && yonder {0} -o - >piped && {1} {0} -o linux && "
                      "cmp 'é 山' linux && cmp piped linux && {{ [ ! -e linux.json ] || cmp 'é 山.json' linux.json; }}",
                      command, native),
                  folder.path());
        EXPECT_EQ(outcome.code, 0) << command << outcome.out << outcome.err;
    }
    const Outcome worlds =
        shell(fmt::format("yonder export luanti{0} -o 'é 山 world' && {1} export luanti{0} -o world && diff -r *world",
                          box, native),
              folder.path());
    EXPECT_EQ(worlds.code, 0) << worlds.out << worlds.err;
    for (const std::string command :
         {" find village --json", " find desert caverns", " verify --radius 0 --at 1e18,~0,0"}) {
        const Outcome windows = shell("yonder" + command);
        EXPECT_EQ(windows.code, 0) << command;
        EXPECT_EQ(windows.out, shell(native + command).out);
    }
}

TEST_F(UnderWine, TheWindowFliesChangesItsSeedAndKeepsItsFilesInWindowsFolders) {
    start();
    const Status before = status();
    hold("w");
    act("key r");
    const Status seed = status()["seed"];
    EXPECT_NE(seed, before["seed"]);
    EXPECT_NE(status()["quads"], before["quads"]);
    act("key F2");
    const std::string shot = inProfile("*/Pictures/yonder-*.png");
    EXPECT_EQ(openWorld(shot).settings.seed, seed);
    std::filesystem::remove(shot);
    xdotool("key ctrl+q");
    EXPECT_EQ(viewer->wait().code, 0);
    EXPECT_EQ(openWorld(inProfile("*/AppData/Local/Yonder/unsaved-*.toml")).settings.seed, seed);
}

TEST_F(UnderWine, ADoubleClickLeavesOnlyTheViewerOrSaysWhyNot) {
    {
        Process clicked(doubleClick("--size 320x200"), folder.path());
        ASSERT_TRUE(eventually([] { return hasWindow("^Yonder$"); }));
        EXPECT_TRUE(eventually([] { return shell("wmctrl -l | wc -l").out == "1\n"; })) << shell("wmctrl -l").out;
        shell("wmctrl -c Yonder");
        EXPECT_EQ(clicked.wait().code, 0);
    }
    Process clicked(doubleClick("missing.toml"), folder.path());
    ASSERT_TRUE(eventually([] { return hasWindow("Yonder cannot go on"); }));
    shell("wmctrl -c 'Yonder cannot go on'");
    EXPECT_EQ(clicked.wait().code, 2);
}

}  // namespace
}  // namespace yonder
