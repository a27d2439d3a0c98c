#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/bench/edits.hpp"
#include "cli/bench/frames.hpp"
#include "cli/bench/measuring.hpp"
#include "cli/bench/streaming.hpp"
#include "cli/bench/workloads.hpp"
#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "viewer/platform/offscreen_context.hpp"
#include "yonder/base/system.hpp"
#include "yonder/error.hpp"
#include "yonder/noise/simd.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

constexpr int kRounds = 3;

/// Gathers figures for --json, or prints each as it comes.
struct Report {
    bool asJson;
    Json figures = Json::object();

    void line(const std::string& text) const {
        if (!asJson) printText(text + '\n');
    }
    void add(const std::string& key, double value, std::string_view label, const std::string& text) {
        figures[key] = value;
        line(fmt::format("  {:<34}{}", label, text));
    }
    void addMemory(const std::string& key, std::string_view label, std::size_t bytes) {
        add(key, static_cast<double>(bytes), label, fmt::format("{:8.1f} MB", static_cast<double>(bytes) / 1e6));
    }
};

/// The median time of the runs that fit in a third of a second, and of at least five, after one to warm up.
double secondsPerRun(const Workload& workload) {
    workload.run();
    std::vector<double> times;
    for (double total = 0; total < 330 || times.size() < 5; total += times.back())
        times.push_back(millisecondsOf(workload.run));
    return percentile(times, 50) / 1000;
}

/// The ratio of `other`'s time to `plain`'s. They run in turns, so that a busy moment on the machine slows both.
double costAgainst(const Workload& plain, const Workload& other) {
    std::vector<double> ratios(21);
    for (double& ratio : ratios) {
        const double before = millisecondsOf(plain.run);
        ratio = millisecondsOf(other.run) / before;
    }
    return percentile(ratios, 50);
}

/// Times each single-threaded workload. Returns the baseline's time, which reports call B, in milliseconds.
double timeOneThread(const std::shared_ptr<const Terrain>& terrain, Report& report) {
    std::vector<Workload> workloads = noiseWorkloads();
    for (Workload& workload : terrainWorkloads(terrain)) workloads.push_back(std::move(workload));
    for (Workload& workload : libraryWorkloads(terrain->settings())) workloads.push_back(std::move(workload));
    report.line(fmt::format("One thread, {}", simdName(activeSimdTarget())));
    double baseline = 0;
    for (const Workload& workload : workloads) {
        const double rate = workload.items / secondsPerRun(workload);
        if (baseline == 0) baseline = rate;
        report.add(workload.key, rate, workload.label,
                   fmt::format("{:8.{}f} M/s {:8.1f} x stb", rate / 1e6, rate < 1e6 ? 3 : 1, rate / baseline));
    }
    const auto written = std::make_shared<const Terrain>(withNoiseAsFormulas(terrain->settings()));
    const double cost = costAgainst(terrainWorkloads(terrain).front(), terrainWorkloads(written).front());
    report.add("noise_formula_time_ratio", cost, "The formula 'noise' on each layer",
               fmt::format("{:8.2f} x the time to generate", cost));
    return workloads.front().items / baseline * 1000;
}

SettleResult medianOf(std::vector<SettleResult> runs) {
    std::sort(runs.begin(), runs.end(),
              [](const auto& a, const auto& b) { return a.timing.settledMs < b.timing.settledMs; });
    return runs[runs.size() / 2];
}

void timeStreaming(const std::shared_ptr<const Terrain>& terrain, int workers, double baselineMs, std::size_t peakBytes,
                   Report& report) {
    const StreamView view{openingView(terrain->land())};
    StreamView nearView = view;
    nearView.distance = 3277;
    report.line(fmt::format("Streaming {} blocks at {}x{}, detail {}, {} workers; B, the baseline's time, is {:.1f} ms",
                            view.distance, view.width, view.height, view.detail, workers, baselineMs));
    std::vector<SettleResult> fullRuns, nearRuns, aloneRuns;
    for (int round = 0; round < kRounds; ++round) {
        fullRuns.push_back(timeSettling(terrain->settings(), view, workers));
        nearRuns.push_back(timeSettling(terrain->settings(), nearView, workers));
        aloneRuns.push_back(timeSettling(terrain->settings(), view, 1));
    }
    const SettleResult full = medianOf(fullRuns), tenth = medianOf(nearRuns), alone = medianOf(aloneRuns);

    const auto time = [&](const char* key, const char* label, double ms) {
        report.add(key, ms, label, fmt::format("{:8.2f} ms  {:8.2f} B", ms, ms / baselineMs));
    };
    const auto ratio = [&](const std::string& key, const char* label, double value) {
        report.add(key, value, label, fmt::format("{:8.2f} x", value));
    };
    time("first_cover_ms", "Whole view covered", full.timing.firstCoverMs);
    time("sharp_ms", "Sharp in the picture", full.timing.sharpMs);
    time("settled_ms", "Settled", full.timing.settledMs);
    report.addMemory("mesh_bytes", "Meshes", full.load.bytes);
    report.addMemory("peak_bytes", "Peak of the process", peakBytes);
    ratio("distance_time_ratio", "Against a tenth as far: time", full.timing.settledMs / tenth.timing.settledMs);
    ratio("distance_memory_ratio", "Against a tenth as far: meshes",
          static_cast<double>(full.load.bytes) / static_cast<double>(tenth.load.bytes));
    ratio("worker_speedup", "Against one worker", alone.timing.settledMs / full.timing.settledMs);
    time("main_thread_p99_ms", "Main thread in fast flight, p99",
         measureFlight(terrain->settings(), view, workers, 2000).mainThreadMs);
    for (const int speed : {80, 640}) {
        const FlightResult flight = measureFlight(terrain->settings(), view, workers, speed);
        report.add(fmt::format("worst_frame_quads_at_{}", speed), flight.worstQuads,
                   fmt::format("Worst frame at {} blocks/s", speed),
                   fmt::format("{:8.2f} M quads", flight.worstQuads / 1e6));
        ratio(fmt::format("worst_frame_ratio_at_{}", speed), "  against the median frame",
              flight.worstQuads / flight.medianQuads);
    }
}

void timeEdits(const WorldSettings& settings, int workers, Report& report) {
    report.line(
        fmt::format("Edits in the opening view, as shares of loading it from nothing with {} workers", workers));
    const StreamView view{openingView(Landscape(settings))};
    const EditCosts costs = measureEdits(settings, view, workers);
    const auto share = [&](const std::string& key, const char* label, double value, const std::string& remark = "") {
        report.add(key, value, label, fmt::format("{:8.3f}{}{}", value, remark.empty() ? "" : "  ", remark));
    };
    for (const auto& [suffix, strokes] : {std::pair{"", costs.ahead}, {"_at_pixels", costs.atPixels}}) {
        const std::string where = *suffix == 0 ? "at every range" : "at random pixels";
        share(fmt::format("forest_stroke_share{}", suffix), "A stroke of forest, settled", strokes.forest, where);
        share(fmt::format("ground_stroke_share{}", suffix), "Of mountains or sea", strokes.ground, where);
        share(fmt::format("mountains_stroke_share{}", suffix), "  mountains alone", strokes.mountains, where);
        share(fmt::format("sea_stroke_share{}", suffix), "  sea alone", strokes.sea, where);
    }
    share("first_shown_share", "The slowest brush, first shown", costs.firstShown, costs.slowestBrush);
    share("slider_share", "Life or underground, settled", costs.slider, costs.slowestSlider);
    report.addMemory("peak_bytes", "Peak of the process", os::peakProcessBytes());
}

void timeFrames(const std::shared_ptr<const Terrain>& terrain, int workers, Report& report) {
    const OffscreenContext context;
    report.figures["renderer"] = context.rendererName();
    for (std::size_t level = 0; level < kQualityNames.size(); ++level) {
        Scene scene{{openingView(terrain->land())}, static_cast<Quality>(level)};
        scene.view.detail = profileOf(scene.quality).detail;
        report.line(fmt::format("Flight at {} quality, on {}", kQualityNames[level], context.rendererName()));
        const auto add = [&](std::string_view key, double value, std::string_view label, double unit,
                             const char* name) {
            report.add(fmt::format("{}_{}", kQualityNames[level], key), value, label,
                       fmt::format("{:8.2f} {}", value / unit, name));
        };
        const FrameCosts costs = measureFrames(terrain, scene, workers);
        add("frame_ms", costs.medianMs, "A frame at 1920x1080", 1, "ms");
        for (std::size_t pass = 0; costs.passes && pass < kPassNames.size(); ++pass)
            report.line(fmt::format("    {:<32}{:8.2f} ms", kPassNames[pass], (*costs.passes)[pass]));
        add("cloud_fetches", static_cast<double>(costs.cloudFetches), "Texture fetches for clouds", 1e6, "M");
        scene.view.width = 960;
        scene.view.height = 540;
        const Steadiness steadiness = measureSteadiness(terrain, scene, workers);
        add("jumps_in_flight", steadiness.jumpsInFlight, "At 960x540: jumps in a second", 0.01, "% of pixels");
        add("jumps_after_stopping", steadiness.jumpsAfterStopping, "Jumps after stopping", 0.01, "%");
        add("shimmer", steadiness.shimmer, "Shimmer in a slow turn", 0.01, "%");
    }
}

}  // namespace

ExitCode benchCommand(const Options& options) {
    if (options.has("frames") && options.has("edits"))
        throw InputError("--frames and --edits are separate benchmarks; leave out one of the two");
    const auto terrain = std::make_shared<const Terrain>(worldOf(options).settings);
    Report report{options.has("json")};
    report.figures["simd"] = simdName(activeSimdTarget());
    const int workers = options.has("threads") ? threadsOf(options) : 2;
    if (options.has("frames")) {
        timeFrames(terrain, workers, report);
    } else if (options.has("edits")) {
        timeEdits(terrain->settings(), workers, report);
    } else {
        // Peak memory is measured first, or it would include what the other benchmarks have held.
        timeSettling(terrain->settings(), {openingView(terrain->land())}, workers);
        const std::size_t peakBytes = os::peakProcessBytes();
        const double baselineMs = timeOneThread(terrain, report);
        report.figures["baseline_ms"] = baselineMs;
        timeStreaming(terrain, workers, baselineMs, peakBytes, report);
    }
    if (report.asJson) printJson(report.figures);
    return ExitCode::Done;
}

}  // namespace yonder
