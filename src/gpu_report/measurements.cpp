#include "gpu_report/measurements.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/utsname.h>

#include "cli/bench/frames.hpp"
#include "cli/bench/measuring.hpp"
#include "cli/bench/streaming.hpp"
#include "viewer/gl/errors.hpp"
#include "viewer/gl/software.hpp"
#include "viewer/platform/egl_linux.hpp"
#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/io/world.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/noise/simd.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder::gpu_report {
namespace {

std::string processorName() {
    std::ifstream file("/proc/cpuinfo");
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with("model name")) return std::string(trim(line.substr(line.find(':') + 1)));
    }
    return "unknown";
}

/// The rows about the driver, by their labels.
Json describeDriver() {
    Json rows;
    int number = 0;
    for (const egl::Device device : egl::listDevices()) {
        Json& row = rows[fmt::format("EGL device {}", ++number)];
        try {
            row = egl::Context(device).rendererName();
        } catch (const EnvironmentError& error) {
            row = fmt::format("cannot be used: {}", error.what());
        }
    }
    const egl::Context context = egl::openBestContext();
    rows["Measured on"] = context.rendererName();
    if (gl::isSoftwareRenderer(context.rendererName())) rows["NOTE"] = "this is a software renderer, and not a GPU";
    for (const auto& [label, name] :
         {std::pair("Vendor", GL_VENDOR), {"OpenGL", GL_VERSION}, {"GLSL", GL_SHADING_LANGUAGE_VERSION}})
        rows[label] = reinterpret_cast<const char*>(glGetString(name));
    return rows;
}

/// The median time to load the opening view, in milliseconds.
double timeLoading(int threads) {
    const WorldSettings settings = loadWorld(kOpeningPreset);
    const StreamView view{openingView(Terrain(settings).land())};
    std::vector<double> times(3);
    for (double& time : times) time = timeSettling(settings, view, threads).timing.settledMs;
    return percentile(times, 50);
}

/// The text of one row of the table of frames.
std::string timeFrames(Quality quality, int width, int height) {
    const auto terrain = std::make_shared<const Terrain>(loadWorld(kOpeningPreset));
    Scene scene{{openingView(terrain->land()), width, height}, quality};
    scene.view.detail = profileOf(quality).detail;
    const egl::Context context = egl::openBestContext();
    const FrameCosts costs = measureFrames(terrain, scene, workersBesideAFrame(hardwareThreads()));
    warn(gl::takeError());
    std::string text =
        fmt::format("{:9.2f}{:9.2f}{:9.1f}", costs.medianMs, static_cast<double>(costs.quads) / 1e6, costs.detail);
    return text + (costs.passes ? fmt::format("{:9.2f}", fmt::join(*costs.passes, "")) : "  the driver timed no pass");
}

}  // namespace

bool reportMachine(Report& report) {
    utsname system{};
    uname(&system);
    report.row("Processor",
               fmt::format("{}, {} threads, {}", processorName(), hardwareThreads(), simdName(activeSimdTarget())));
    report.row("System", fmt::format("{} {}", system.sysname, system.release));
    const std::optional<Json> rows = report.runStep("Driver", describeDriver);
    if (!rows) return false;
    for (const auto& row : rows->items()) report.row(row.key(), row.value());
    return true;
}

void reportLoading(Report& report) {
    report.line(fmt::format(
        "The time to load the opening view of {} at 1920x1080, with no drawing: the median of three.", kOpeningPreset));
    report.row("workers", fmt::format("{:>9}{:>10}", "ms", "speed-up"));
    std::optional<double> withOne;
    for (const int threads : {1, 2, 4, 8, 16}) {
        const std::string label = fmt::format("{} thread{}", threads, threads == 1 ? "" : "s");
        const std::optional<Json> result = report.runStep(label, [&] { return timeLoading(threads); });
        if (!result) continue;
        const double time = *result;
        if (threads == 1) withOne = time;
        report.row(label, fmt::format("{:9.0f}{}{}", time, withOne ? fmt::format("{:9.2f}x", *withOne / time) : "",
                                      threads > hardwareThreads() ? "  more threads than this machine has" : ""));
    }
}

void reportFrames(Report& report) {
    report.line(fmt::format(
        "Median milliseconds in flight from the opening view of {}. A frame is timed by the clock until the",
        kOpeningPreset));
    report.line(
        "driver has finished it, and each pass by the driver's timers. Detail is the size of a far voxel, in pixels.");
    report.row("", fmt::format("{:>9}{:>9}{:>9}{:>9}", "Frame", "M quads", "Detail", fmt::join(kPassNames, "")));
    for (const auto& [sizeName, size] : {std::pair("1080p", std::array{1920, 1080}), {"4K", {3840, 2160}}}) {
        for (std::size_t level = 0; level < kQualityNames.size(); ++level) {
            const std::string label = fmt::format("{} {}", sizeName, kQualityNames[level]);
            const auto task = [level, pixels = size] {
                return timeFrames(static_cast<Quality>(level), pixels[0], pixels[1]);
            };
            if (const std::optional<Json> text = report.runStep(label, task)) report.row(label, *text);
        }
    }
}

}  // namespace yonder::gpu_report
