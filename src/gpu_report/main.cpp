// Measures Yonder on this machine's GPU. scripts/gpu-report packs it with `run`, which starts it. See
// docs/gpu-report.md.

#include "cli/options.hpp"
#include "gpu_report/measurements.hpp"
#include "gpu_report/pictures.hpp"
#include "yonder/base/text.hpp"
#include "yonder/error.hpp"

namespace yonder::gpu_report {
namespace {

ExitCode measure(const std::filesystem::path& references, const std::filesystem::path& output,
                 std::chrono::seconds timeLimit, const std::string& heading) {
    std::filesystem::create_directories(output);
    if (std::filesystem::equivalent(output, references))
        throw InputError("the results would replace the reference pictures; choose another folder");
    Report report(output / "report.txt", timeLimit);
    report.line(heading);
    report.startSection("Machine", 0.3);
    const bool canDraw = reportMachine(report);
    report.startSection("Loading", canDraw ? 0.2 : 1);
    reportLoading(report);
    if (canDraw) {
        report.startSection("Pictures", 0.4);
        reportPictures(report, standardViews(), references, output);
        report.startSection("Frames", 1);
        reportFrames(report);
    } else {
        report.line("\nNo driver answered, so the pictures and the frames are skipped.");
    }
    report.finish();
    printText("The report is in " + output.string() + "\n");
    return !canDraw ? ExitCode::Environment : report.hasProblems() ? ExitCode::CheckFailed : ExitCode::Done;
}

ExitCode run(const std::vector<std::string>& arguments) {
    if (arguments.size() == 2 && arguments[0] == "record") {
        recordReferences(standardViews(), arguments[1]);
        return ExitCode::Done;
    }
    if (arguments.size() != 5 || arguments[0] != "measure")
        throw InputError(
            "usage: gpu_report record REFERENCES, or gpu_report measure REFERENCES OUTPUT SECONDS HEADING");
    const std::chrono::seconds timeLimit(parseInteger("the time limit in seconds", arguments[3], 1, 3600));
    return measure(arguments[1], arguments[2], timeLimit, arguments[4]);
}

}  // namespace
}  // namespace yonder::gpu_report

int main(int argc, char** argv) try {
    return static_cast<int>(yonder::gpu_report::run({argv + 1, argv + argc}));
} catch (const yonder::InputError& error) {
    yonder::warn(error.what());
    return static_cast<int>(yonder::ExitCode::BadInput);
} catch (const std::exception& error) {
    yonder::warn(error.what());
    return static_cast<int>(yonder::ExitCode::Environment);
}
