#include <unistd.h>

#include <csignal>

#include "gpu_report/picture_difference.hpp"
#include "gpu_report/pictures.hpp"
#include "support/expectations.hpp"
#include "support/process.hpp"
#include "yonder/error.hpp"

namespace yonder::gpu_report {
namespace {

using testing::AllOf;
using testing::ContainsRegex;

constexpr std::chrono::seconds kAmpleTime(500);

TEST(GpuReport, RoundingIsCloseButAWrongPatchOrTintIsNot) {
    const Image black(100, 100);
    const auto differenceWith = [&](int pixels, Pixel colour) {
        Image other = black;
        std::fill_n(other.pixels.begin(), pixels, colour);
        return measureDifference(black, other);
    };
    EXPECT_EQ(differenceWith(0, {}).largest, 0);
    EXPECT_FALSE(differenceWith(10000, {1, 2, 1}).isTooLarge());
    EXPECT_FALSE(differenceWith(50, {255, 0, 0}).isTooLarge());
    EXPECT_TRUE(differenceWith(10000, {0, 0, 5}).isTooLarge());
    const PictureDifference patch = differenceWith(500, {0, 20, 3});
    EXPECT_TRUE(patch.isTooLarge());
    EXPECT_NEAR(patch.mean, 1, 1e-9);
    EXPECT_NEAR(patch.visibleShare, 0.05, 1e-9);
    EXPECT_EQ(patch.largest, 20);
    EXPECT_THROW(measureDifference(black, Image(50, 200)), InputError);
}

TEST(GpuReport, AStepThatFailsOrCrashesIsAProblemAndTheRestGoOn) {
    const Folder folder;
    Report report(folder / "report.txt", kAmpleTime);
    report.startSection("Section", 1);
    EXPECT_FALSE(report.runStep("throws", []() -> Json { throw EnvironmentError("no luck"); }));
    EXPECT_FALSE(report.runStep("dies", [] { return std::raise(SIGKILL); }));
    EXPECT_FALSE(report.runStep("leaves", []() -> Json { _exit(0); }));
    const std::optional<Json> value = report.runStep("works", [] {
        warn("a remark");
        return 7;
    });
    EXPECT_EQ(value.value(), 7);
    report.finish();
    EXPECT_TRUE(report.hasProblems());
    EXPECT_THAT(readFile(folder / "report.txt"),
                AllOf(HasSubstr("throws: no luck"), HasSubstr("dies: it crashed"), HasSubstr("leaves: it exited"),
                      HasSubstr("works: yonder: a remark")));
}

TEST(GpuReport, AStepThatHangsIsStoppedAndTheSummaryNamesWhatWasSkipped) {
    const Folder folder;
    Report report(folder / "report.txt", kAmpleTime);
    report.startSection("First", 0.001);
    EXPECT_FALSE(report.runStep("hangs", [] { return pause(); }));
    EXPECT_FALSE(report.runStep("late", [] { return 1; }));
    report.startSection("Second", 1);
    EXPECT_TRUE(report.runStep("in time", [] { return 1; }));
    report.finish();
    EXPECT_FALSE(report.hasProblems());
    EXPECT_THAT(readFile(folder / "report.txt"), HasSubstr("lack of time:\n  First, hangs\n  First, late\nWarnings"));
}

TEST(GpuReport, OnlyAViewThatDiffersFromItsReferenceIsAProblemAndIsSaved) {
    const HeadlessDrawing headless;
    const Folder references, output;
    const std::string view = "default --at 0,400,0 --size 160x90 --quality low";
    recordReferences(std::array{View{"same", view}, View{"changed", view}}, references.path());
    EXPECT_THROW(recordReferences(std::array{View{"in-rock", view + " --at 0,-50,0"}}, references.path()), InputError);

    Report report(output / "report.txt", kAmpleTime);
    reportPictures(report, std::array{View{"same", view}}, references.path(), output.path());
    EXPECT_FALSE(report.hasProblems());
    reportPictures(report, std::array{View{"changed", view + " --time 9"}}, references.path(), output.path());
    EXPECT_TRUE(report.hasProblems());
    EXPECT_THAT(readFile(output / "report.txt"),
                AllOf(ContainsRegex("same[ 0.%]*identical"), ContainsRegex("changed[ 0-9.%]*DIFFERS")));
    EXPECT_THAT(output.names(), testing::UnorderedElementsAre("report.txt", "changed.png"));
}

}  // namespace
}  // namespace yonder::gpu_report
