#include <fmt/format.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "support/expectations.hpp"
#include "support/process.hpp"
#include "viewer/explorer/view_command_line.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/io/world.hpp"

namespace yonder {
namespace {

struct Commands : testing::Test {
    Outcome run(const std::string& command) {
        return shell("unset DISPLAY WAYLAND_DISPLAY; " + command, folder.path());
    }

    nlohmann::json json(const std::string& command, int code = 0) {
        const Outcome outcome = run(command + " --json");
        EXPECT_EQ(outcome.code, code) << outcome.err;
        return nlohmann::json::parse(outcome.out);
    }

    /// Whether some process has an unfinished file in the folder, with a name or without.
    [[nodiscard]] bool isWriting() const {
        const std::string open = shell("ls -l /proc/*/fd").out;
        return open.find(folder / "#") != std::string::npos || open.find(folder / ".yonder") != std::string::npos;
    }

    Folder folder;
};

TEST_F(Commands, BadInputExitsTwoWithTheCause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"--octaves 0", "1 to 16"},
        {"render -o x.png --octaves 99", "1 to 16"},
        {"world --set height.warp=nan", "0 to 16384"},
        {"world --set hills.amplitud=3", "did you mean 'hills.amplitude'"},
        {"world --set hills", "KEY=VALUE"},
        {"world --seed ''", "the seed is empty"},
        {"verify --at 9000000000000000000,0,0", "4611686018427387904"},
        {"verify --simd mmx", "scalar"},
        {"verify --threads 0", "1 to 256"},
        {"render", "--output"},
        {"render -o - --json", "standard output"},
        {"render -o x.png --size 0x0", "1 to 16384"},
        {"--distance 1e9", "128 to 262144"},
        {"--restore world -o x.toml", "--restore"},
        {"rendr", "did you mean 'render'"},
        {"world missing.toml", "No such file"},
        {"export obj", "one of blocks, vox"},
        {"render -o world.toml", "writes a .png"},
        {"export blocks --min 0,0,0 --size 1,1,1 -o a.schem", "writes a .npy"},
        {"export blocks --min 0,0 --size 1,1,1 -o x", "X,Y,Z"},
        {"noise hash --hash md5", "squirrel3"},
        {"noise image --basis pink -o x.png", "--basis"},
        {"noise tiles --water-threshold 2 -o x.png", "0 to 1"},
        {"bench --frames --edits", "one of the two"},
        {"--no-such-flag", "--no-such-flag"},
    };
    for (const auto& [arguments, cause] : cases) {
        const Outcome outcome = run("yonder " + arguments);
        EXPECT_EQ(outcome.code, 2) << arguments;
        EXPECT_THAT(outcome.err, HasSubstr(cause)) << arguments;
        EXPECT_EQ(outcome.out, "");
    }
    EXPECT_THAT(folder.names(), testing::IsEmpty());
}

TEST_F(Commands, AFailedEnvironmentExitsThree) {
    for (const auto& [outcome, cause] :
         {std::pair(run("yonder"), "no display"), std::pair(run("yonder world -o none/x.toml"), "cannot write"),
          std::pair(run("yonder world >/dev/full"), "No space"),
          std::pair(run("touch kept; chmod 444 kept; yonder world -o kept"), "Permission denied")}) {
        EXPECT_EQ(outcome.code, 3);
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
}

TEST_F(Commands, AnOldOpenGlExitsThree) {
    const HeadlessDrawing headless;
    const Outcome outcome = shell("MESA_GL_VERSION_OVERRIDE=3.1 yonder render -o -");
    EXPECT_EQ(outcome.code, 3);
    EXPECT_THAT(outcome.err, HasSubstr("OpenGL 3.3"));
}

TEST_F(Commands, VerifyPassesOnEveryPresetAndFailsTheControl) {
    for (const std::string_view preset : presetNames()) {
        const nlohmann::json report = json(fmt::format("yonder verify {}", preset));
        EXPECT_EQ(report["ok"], true);
        EXPECT_EQ(report["chunks"], 35);
    }
    const std::string remote = "yonder verify --radius 0 --at -1e18,~0,1e18";
    EXPECT_EQ(json(remote)["fingerprint"], json(remote + " --threads 5 --simd scalar")["fingerprint"]);
    EXPECT_NE(json(remote)["fingerprint"], json(remote + " --seed -5")["fingerprint"]);
    EXPECT_EQ(json("yonder verify --control", 1)["ok"], false);
    EXPECT_THAT(run("yonder verify --control").err, HasSubstr("voxel "));
}

TEST_F(Commands, FindsWaterAndVerifiesThere) {
    for (const std::string what : {"lake", "waterfall", "peak", "ocean"}) {
        const nlohmann::json found = json("yonder find " + what + " highlands --at 1e18,0,-1e18");
        const auto [x, y, z] = std::array<std::string, 3>{found["x"], found["y"], found["z"]};
        EXPECT_EQ(json(fmt::format("yonder verify highlands --radius 0 --at={},{},{}", x, y, z))["ok"], true);
        const auto heightOf = [&, corner = fmt::format("{},{}", x, z)](const char* layer) {
            json(fmt::format("yonder export heightmap highlands --layer {} --min={} --size 1,1 -o h.r16", layer,
                             corner));
            const nlohmann::json sidecar = nlohmann::json::parse(readFile(folder / "h.r16.json"));
            const std::string bytes = readFile(folder / "h.r16");
            const int value = static_cast<unsigned char>(bytes[0]) + 256 * static_cast<unsigned char>(bytes[1]);
            return sidecar["min_height"].get<double>() + value * sidecar["height_scale"].get<double>();
        };
        EXPECT_NEAR(heightOf("water"), std::max(std::stod(y), 0.0), 0.6);
        EXPECT_EQ(heightOf("water") <= 0, what == "ocean");
        EXPECT_EQ(heightOf("water") > heightOf("ground") + 0.5, what != "peak");
    }
    EXPECT_EQ(json("yonder find lake default", 1)["found"], false);
    EXPECT_THAT(run("yonder export heightmap --layer sky --min 0,0 --size 1,1 -o h.png").err,
                HasSubstr("ground, water"));
}

TEST_F(Commands, ACheckThatCannotFailDoesNotPass) {
    for (const auto& [arguments, cause] : {std::pair("--control --at 0,500000,0", "nothing was checked"),
                                           std::pair("--at 0,500000,0", "nothing was checked"),
                                           std::pair("classic --control --at 0,-500000,0", "not caught")}) {
        const Outcome outcome = run(std::string("yonder verify --radius 0 ") + arguments);
        EXPECT_EQ(outcome.code, 1) << arguments;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
        EXPECT_EQ(outcome.out, "");
    }
}

TEST_F(Commands, AnEmptyExportSaysSo) {
    EXPECT_THAT(run("yonder export gltf --min 0,0,0 --size 64,30,64 --level 4 -o a.glb").err,
                HasSubstr("the export is empty: the box holds only air at level 4"));
    for (const char* kind : {"blocks", "vox", "gltf"}) {
        const std::string command = fmt::format("yonder export {} classic --size 9,9,9 -o out --min ", kind);
        const Outcome empty = run(command + "0,~50,0");
        EXPECT_EQ(empty.code, 0) << "a script that exports tiles must go on past an empty one";
        EXPECT_THAT(empty.err, HasSubstr("the export is empty"));
        EXPECT_EQ(run(command + "0,~-4,0").err, "");
    }
}

TEST_F(Commands, WorldPrintsAFileThatReadsBack) {
    const Outcome printed =
        run("yonder world --seed -1 --set sea.level=-3 alps --octaves 3 -o a.toml && yonder world a.toml");
    EXPECT_EQ(printed.out, readFile(folder / "a.toml"));
    const nlohmann::json world = json("yonder world a.toml");
    EXPECT_EQ(world["seed"], "18446744073709551615");
    EXPECT_EQ(world["height"]["octaves"], 3);
    EXPECT_EQ(world["sea"]["level"], -3);
    if (isUnderWine()) return;  // Windows has no name for standard input.
    EXPECT_EQ(json(R"(printf '[[bookmarks]]\nname = "a\\"b"\nat = "1,2,3"' | yonder world /dev/stdin)")["bookmarks"][0]
                                                                                                       ["name"],
              "a\"b");
}

TEST_F(Commands, AnOmittedWorldIsHomelandsButAnOmittedKeyKeepsItsMeaning) {
    EXPECT_EQ(json("yonder world --seed 7"), json("yonder world homelands --seed 7"));
    EXPECT_EQ(run("e='yonder export map --min 0,0 --size 9,9'; $e -o a.png && $e homelands -o - | cmp - a.png").code,
              0);
    EXPECT_EQ(json("yonder world 'https://a.example/#seed=7'"), json("echo seed = 7 >w.toml; yonder world w.toml"));
    EXPECT_EQ(json("yonder world w.toml"), json("yonder world default --seed 7"));
}

TEST_F(Commands, SavingAWorldOverItselfKeepsItsComments) {
    const Outcome outcome = run(
        R"(printf '[sea]\r\n# high\r\nlevel = 1 # tide\r\n' >m.toml; yonder world m.toml --set sea.level=5 -o m.toml)");
    EXPECT_EQ(outcome.code, 0) << outcome.err;
    EXPECT_THAT(readFile(folder / "m.toml"), HasSubstr("# high\nlevel = 5  # tide\n"));
}

TEST_F(Commands, NoOutputDestroysTheInputHoweverItIsSpelled) {
    saveScreenshot(folder / "shot.png", Image(4, 3), {}, {});
    const std::string shot = readFile(folder / "shot.png");
    run("mkdir d; ln -s shot.png soft.png; ln -s . here; for n in hard.png bare h.png.json; do ln shot.png $n; done");
    const std::string map = "export map shot.png --min 0,0 --size 8,8 -o ";
    for (const std::string& command : std::vector<std::string>{
             map + "shot.png", map + "./d/../shot.png", map + "$PWD/shot.png", map + "soft.png", map + "here/shot.png",
             map + "hard.png", map + "- >>shot.png", "export map soft.png --min 0,0 --size 8,8 -o shot.png",
             "export heightmap h.png.json --min 0,0 --size 8,8 -o h.png",
             "export vox bare --min 0,0,0 --size 1,1,1 -o bare", "render shot.png -o shot.png", "world bare -o bare"}) {
        // Wine cannot tell which file a Linux shell has opened for it.
        if (isUnderWine() && command.ends_with(">>shot.png")) continue;
        const Outcome outcome = run("yonder " + command);
        EXPECT_EQ(outcome.code, 2) << command;
        EXPECT_THAT(outcome.err, HasSubstr("the file that this world came from"));
    }
    for (const char* name : {"shot.png", "hard.png", "bare", "h.png.json"})
        EXPECT_TRUE(readFile(folder / name) == shot);
    EXPECT_EQ(run("touch alps; yonder export map alps --min 0,0 --size 8,8 -o alps").code, 0) << "a preset is no file";
}

TEST_F(Commands, FindPrintsAPlaceOrExitsOne) {
    const nlohmann::json place = json("yonder find village");
    EXPECT_EQ(run("yonder find village").out,
              fmt::format("{},{},{}\n", place["x"].get<std::string>(), place["y"].get<std::string>(),
                          place["z"].get<std::string>()));
    EXPECT_EQ(json("yonder find village classic", 1)["found"], false);
}

TEST_F(Commands, NoiseCommandsWriteWhatTheyAreAskedFor) {
    EXPECT_EQ(run("yonder noise hash --hash squirrel3 --seed 12345 --from 1 --count 2").out, "4234179005\n334301668\n");
    EXPECT_EQ(run("yonder noise hash --hash hash-int --from -1 --count 1").out, "457040379\n");
    const Outcome stream = run("yonder noise stream --hash some-noise | head -c 4");
    EXPECT_EQ(stream.out, std::string("\x21\x01\0\0", 4));
    EXPECT_EQ(stream.code, 0);
    const std::string image = run("yonder noise image --basis simplex --min -5,1e18 --size 30,20 -o -").out;
    EXPECT_EQ(image.substr(16, 8), std::string("\0\0\0\x1E\0\0\0\x14", 8));
    const auto isAnotherPicture = [](const std::string& other) {
        return testing::AllOf(HasSubstr("IEND"), testing::Ne(other));
    };
    EXPECT_THAT(run("yonder noise image --basis simplex --min -5,1e18 --size 30,20 --fractal ridged -o -").out,
                isAnotherPicture(image));
    EXPECT_THAT(run("yonder noise tiles --forest-swap no -o -").out,
                isAnotherPicture(run("yonder noise tiles -o -").out));
}

TEST_F(Commands, ExportsThatSeekAlsoGoThroughAPipe) {
    for (const char* kind : {"blocks", "vox"}) {
        EXPECT_EQ(
            run(fmt::format("e='yonder export {} --min -9,90,0 --size 70,70,70'; $e -o f && $e -o - | cmp - f", kind))
                .code,
            0);
    }
}

TEST_F(Commands, CtrlCAndAFullDiskLeaveTheOldFileWhole) {
    const std::string command = "exec yonder export heightmap --min 0,0 --size 60000,60000 -o h.r16";
    const Outcome full =
        run(fmt::format("echo old >h.r16; ulimit -f 100; {}{}", isUnderWine() ? "trap '' XFSZ; " : "", command));
    EXPECT_EQ(full.code, 3);
    EXPECT_THAT(full.err, HasSubstr("cannot write h.r16"));

    Process process(command, folder.path());
    ASSERT_TRUE(eventually([&] { return isWriting(); }));
    process.signal(SIGINT);
    EXPECT_EQ(process.wait().code, isUnderWine() ? 3 : 128 + SIGINT);  // Windows has no death by a signal.
    EXPECT_EQ(readFile(folder / "h.r16"), "old\n");
    EXPECT_THAT(folder.names(), testing::ElementsAre("h.r16"));
}

TEST_F(Commands, AScreenshotAndACopiedCommandBothReopenTheView) {
    const HeadlessDrawing headless;
    WorldSettings settings = loadWorld("canyons");
    setParameter(settings, "hills.curve", "[[-1, 0], [1, 0.3]]");
    Scene scene;
    scene.hour = 9.5;
    scene.view.pose = {{-kFar, 700, 5}, {0.5, 0.25, 0}, -30, -12.5};
    const std::string small = " --size 160x90 --quality low";
    const Outcome first = shell(
        "yonder render" + commandLineFor({settings}, scene).substr(6) + small + " --json -o a.png", folder.path());
    ASSERT_EQ(first.code, 0) << first.err;
    for (const char* key : {"chunks", "quads", "draw_calls", "mesh_bytes", "first_cover_ms", "settled_ms"})
        EXPECT_GT(nlohmann::json::parse(first.out).at(key), 0);
    EXPECT_EQ(openWorld(folder / "a.png"), (WorldFile{settings, {}, SavedCamera{scene.view.pose, 9.5}}));
    EXPECT_TRUE(shell("yonder render a.png --threads 1 -o -" + small, folder.path()).out == readFile(folder / "a.png"));
}

TEST_F(Commands, QuotedWordsStayText) {
    const std::string word = "it's $(echo) `a` \"b\" ; \\ *";
    EXPECT_EQ(run("printf %s " + shellQuoted(word)).out, word);
}

TEST_F(Commands, DrawsTheSameOnAPlain33Context) {
    const HeadlessDrawing headless;
    const std::string render = "yonder render --size 200x120 --detail 8 -o -";
    const Outcome plain = shell(
        "MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330 MESA_EXTENSION_MAX_YEAR=2010 "
        "MESA_EXTENSION_OVERRIDE='-GL_ARB_clip_control' " +
        render);
    ASSERT_EQ(plain.code, 0) << plain.err;
    EXPECT_TRUE(plain.out == shell(render).out);
}

TEST_F(Commands, ASolidFormulaSwitchesItsLayerOnUnlessTheAmplitudeIsGiven) {
    EXPECT_EQ(json("yonder world --set solid.formula=noise")["solid"]["amplitude"], 40);
    EXPECT_EQ(json("yonder world --set solid.amplitude=0 --set solid.formula=noise")["solid"]["amplitude"], 0);
    WorldFile off;
    off.settings.formulas.solid = "noise";
    EXPECT_THAT(commandLineFor(off, {}), HasSubstr("--set solid.amplitude=0"));
}

TEST_F(Commands, AKilledExportLeavesNothingForGood) {
    if (isUnderWine()) return;  // Wine's server learns of the death in its own time.
    for (const char* what : {"heightmap classic --min 0,0 --size 60000,60000 -o h.r16",
                             "luanti classic --min 0,0,0 --size 9000,99,9000 -o empty",
                             "luanti classic --min 0,0,0 --size 9000,99,9000 -o new"}) {
        run("mkdir -p empty");
        Process process(fmt::format("exec yonder export {}", what), folder.path());
        ASSERT_TRUE(eventually([&] { return isWriting() || !std::filesystem::is_empty(folder / "empty"); }));
        run("yonder world -o w.toml && rm w.toml");
        EXPECT_TRUE(isWriting() || !std::filesystem::is_empty(folder / "empty"))
            << "one that is at work keeps its file";
        process.signal(SIGKILL);
        process.wait();
        EXPECT_EQ(run("yonder export luanti classic --min 0,0,0 --size 9,9,9 -o empty && rm -r empty").code, 0);
        EXPECT_THAT(folder.names(), testing::IsEmpty()) << what;
    }
    run("touch .yonder-1.part; touch -d '2 days ago' .yonder-2.part; yonder world -o w.toml");
    EXPECT_THAT(folder.names(), testing::UnorderedElementsAre(".yonder-1.part", "w.toml"));
}

TEST_F(Commands, NameWhatIsDrawnAndCannotBeBuilt) {
    const std::string drawn =
        "default --set sketch.strokes=plain,9000,0,0.sea,1200,0,-4000,0,8000.road,80,-1100,0,2200,0.village,200,0,2000";
    for (const char* command :
         {"world {} -o w.toml", "find peak {}", "export heightmap {} --min 0,0 --size 64,64 --step 32 -o h.png"}) {
        const Outcome outcome = run("yonder " + fmt::format(fmt::runtime(command), drawn));
        EXPECT_EQ(outcome.code, 0);
        EXPECT_THAT(outcome.err, HasSubstr("the drawn road is not built from")) << command;
        EXPECT_THAT(outcome.err, HasSubstr("the village drawn at 0,2000 is not built")) << command;
    }
    for (const std::string_view preset : presetNames())
        EXPECT_EQ(run(fmt::format("yonder world {}", preset)).err, "") << preset;
}

}  // namespace
}  // namespace yonder
