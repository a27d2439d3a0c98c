#include "cli/bench/edits.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "cli/bench/measuring.hpp"
#include "viewer/ui/topics.hpp"
#include "yonder/noise/rng.hpp"
#include "yonder/stream/chunk_manager.hpp"
#include "yonder/stream/memory_sink.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

/// Where the ray through a random pixel meets dry ground, if it does.
std::optional<ColumnPos> landAtAPixel(const Landscape& land, const StreamView& view, NoiseRng& rng) {
    const double spread = std::tan(kFieldOfView * std::numbers::pi / 360);
    const double across = toSigned(rng()) * spread * view.width / view.height, above = toSigned(rng()) * spread;
    Pose turned = view.pose;
    const Vector3 ahead = turned.forward();
    turned.pitch += 90;
    const Vector3 up = turned.forward(), right = view.pose.ahead(90);
    const auto along = [&](std::size_t axis) { return ahead.at(axis) + right.at(axis) * across + up.at(axis) * above; };
    for (int range = 8; range < view.distance / 2; range += 1 + range / 50) {
        Pose probe = view.pose;
        probe.move({along(0) * range, along(1) * range, along(2) * range});
        const float ground = land.column(probe.block.column()).ground.height;
        if (probe.altitude() < 0 && ground < 0) break;
        if (probe.altitude() < ground) return probe.block.column();
    }
    return std::nullopt;
}

/// Places on the land that random pixels show. If the picture has no land, they are the camera's own place.
std::vector<ColumnPos> placesAtPixels(const Landscape& land, const StreamView& view, int count) {
    constexpr int kMostTries = 200;
    NoiseRng rng(1);
    std::vector<ColumnPos> places;
    while (std::ssize(places) < count) {
        std::optional<ColumnPos> place;
        for (int i = 0; i < kMostTries && !place; ++i) place = landAtAPixel(land, view, rng);
        places.push_back(place.value_or(view.pose.block.column()));
    }
    return places;
}

/// Places ahead of the camera. Their distances rise by equal ratios, and their bearings are random within the picture.
std::vector<ColumnPos> placesAhead(const StreamView& view, int count) {
    constexpr double kNearest = 250, kHalfAngle = 47;
    NoiseRng rng(1);
    std::vector<ColumnPos> places;
    for (int i = 0; i < count; ++i) {
        const double range = kNearest * std::pow(view.distance / 2 / kNearest, (i + 0.5) / count);
        Pose probe{.block = view.pose.block, .yaw = view.pose.yaw + toSigned(rng()) * kHalfAngle};
        flyLevel(probe, range);
        places.push_back(probe.block.column());
    }
    return places;
}

/// Times edits. Each one starts from the same settled view of the unedited world.
class EditTimer {
public:
    EditTimer(const WorldSettings& settings, const StreamView& view, int workers)
        : settings_(settings), view_(view), chunks_(sink_, {fingerprint}, workers) {}

    /// Milliseconds until the view is settled, or with `place`, until the ground there is drawn as edited.
    double time(const WorldSettings& edited, std::optional<ColumnPos> place = {}) {
        load(settings_);
        chunks_.settle(view_);
        return millisecondsOf([&] {
            const std::uint64_t epoch = load(edited);
            if (place) return waitUntilDrawn(*place, epoch);
            chunks_.settle(view_);
        });
    }

    [[nodiscard]] const WorldSettings& settings() const { return settings_; }

    double timeFromNothing() {
        chunks_.forget();
        terrain_.reset();
        load(settings_);
        return chunks_.settle(view_).settledMs;
    }

private:
    void waitUntilDrawn(ColumnPos place, std::uint64_t epoch) {
        const auto shows = [&](const DrawnStack& drawn) {
            return drawn.key.area().contains(place) && MemorySink::stackOf(drawn).epoch == epoch;
        };
        for (; !chunks_.status().settled; chunks_.rest()) {
            chunks_.update(view_);
            if (std::any_of(chunks_.drawn().begin(), chunks_.drawn().end(), shows)) return;
        }
    }

    std::uint64_t load(const WorldSettings& settings) {
        terrain_ = std::make_shared<const Terrain>(settings, TerrainBudget(), terrain_.get());
        return chunks_.setTerrain(terrain_);
    }

    const WorldSettings& settings_;
    StreamView view_;
    MemorySink sink_;
    ChunkManager chunks_;
    std::shared_ptr<const Terrain> terrain_;
};

std::vector<double> timeStrokes(EditTimer& timer, Stroke stroke, std::span<const ColumnPos> places, bool untilShown) {
    NoiseRng rng(2);
    std::vector<double> times;
    for (const ColumnPos middle : places) {
        const Vector3 way = Pose{.block = {}, .yaw = rng.unit() * 360.0}.forward();
        const auto x = std::llround(way[0] * stroke.size / 2), z = std::llround(way[2] * stroke.size / 2);
        stroke.points = {{middle.x - x, middle.z - z}, {middle.x + x, middle.z + z}};
        WorldSettings edited = timer.settings();
        Drawing drawing = drawingOf(edited);
        drawing.strokes.push_back(stroke);
        setDrawing(edited, std::move(drawing));
        times.push_back(timer.time(edited, untilShown ? std::optional(middle) : std::nullopt));
    }
    return times;
}

/// The settings with one parameter moved by a tenth, or nothing if that parameter is not a number.
std::optional<WorldSettings> nudged(WorldSettings settings, const Parameter& parameter) {
    const auto moved = [&](double value, double least) {
        const double step = std::max(std::abs(value) / 10, least);
        return value + step <= parameter.max ? value + step : value - step;
    };
    const Field field = parameter.field(settings);
    if (auto* const* number = std::get_if<float*>(&field)) {
        **number = static_cast<float>(moved(**number, 0.01));
    } else if (auto* const* whole = std::get_if<int*>(&field)) {
        **whole = static_cast<int>(moved(**whole, 1));
    } else {
        return std::nullopt;
    }
    return settings;
}

void findSlowestSlider(EditTimer& timer, EditCosts& costs, const std::function<double(double)>& shareOf) {
    const WorldSettings& settings = timer.settings();
    std::vector<std::pair<double, const Parameter*>> times;
    for (const Topic& topic : topics()) {
        if (std::string_view(topic.title) != "Life" && std::string_view(topic.title) != "Underground") continue;
        for (const std::string_view group : topic.groups) {
            for (const Parameter& parameter : groupNamed(group).parameters) {
                // A noise's other parameters cost the same to change as its wavelength, so they are skipped.
                const std::optional<WorldSettings> edited = nudged(settings, parameter);
                if (edited && parameter.appliesTo(settings)) times.emplace_back(timer.time(*edited), &parameter);
                if (parameter.name() == "wavelength") break;
            }
        }
    }
    // The slowest of many single times is mostly bad luck, so the slowest few are timed again.
    std::sort(times.rbegin(), times.rend());
    for (const auto& [once, parameter] : std::span(times).first(3)) {
        const WorldSettings edited = nudged(settings, *parameter).value();
        const double time =
            percentile({shareOf(timer.time(edited)), shareOf(timer.time(edited)), shareOf(timer.time(edited))}, 50);
        if (time > costs.slider) std::tie(costs.slider, costs.slowestSlider) = std::tie(time, parameter->key);
    }
}

}  // namespace

EditCosts measureEdits(const WorldSettings& settings, const StreamView& view, int workers) {
    constexpr int kWidth = 500;
    constexpr int kStrokes = 20, kFewStrokes = 5;
    const std::vector<ColumnPos> ahead = placesAhead(view, kStrokes);
    const std::vector<ColumnPos> atPixels = placesAtPixels(Landscape(settings), view, kStrokes);

    // A machine's speed drifts, so each time is divided by the mean of the full loads just before and after it.
    EditTimer timer(settings, view, workers);
    double lastLoad = timer.timeFromNothing();
    const auto shareOf = [&](double time) {
        const double before = std::exchange(lastLoad, timer.timeFromNothing());
        return 2 * time / (before + lastLoad);
    };
    const auto strokesAt = [&](std::span<const ColumnPos> places) {
        const auto of = [&](Brush brush) {
            std::vector<double> times = timeStrokes(timer, {brush, kWidth, {}}, places, false);
            const double perMillisecond = shareOf(1);
            for (double& time : times) time *= perMillisecond;
            return times;
        };
        const std::vector<double> forest = of(Brush::Forest), mountains = of(Brush::Mountains), sea = of(Brush::Sea);
        std::vector<double> both = mountains;
        both.insert(both.end(), sea.begin(), sea.end());
        return StrokeCosts{percentile(forest, 50), percentile(mountains, 50), percentile(sea, 50),
                           percentile(both, 50)};
    };
    EditCosts costs{strokesAt(ahead), strokesAt(atPixels), 0, "", 0, ""};
    for (const Brush brush : {Brush::Sea, Brush::Mountains, Brush::River, Brush::Forest}) {
        for (const int size : {kSmallestBrush, kWidth, kLargestBrush}) {
            const double time =
                percentile(timeStrokes(timer, {brush, size, {}}, std::span(atPixels).first(kFewStrokes), true), 50);
            if (time <= costs.firstShown) continue;
            costs.firstShown = time;
            costs.slowestBrush = fmt::format("{}, {} blocks", nameOf(brush), size);
        }
    }
    costs.firstShown = shareOf(costs.firstShown);
    findSlowestSlider(timer, costs, shareOf);
    return costs;
}

}  // namespace yonder
