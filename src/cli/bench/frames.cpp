#include "cli/bench/frames.hpp"

#include <algorithm>
#include <thread>

#include "cli/bench/measuring.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

struct LoadedScene {
    LoadedScene(std::shared_ptr<const Terrain> world, const Scene& scene, int workers)
        : terrain(std::move(world)), chunks(renderer.store(), {fingerprint}, workers) {
        chunks.setTerrain(terrain);
        chunks.settle(scene.view);
    }

    void fly(StreamView& view) {
        constexpr double kSpeed = 80;
        flyLevel(view.pose, kSpeed / kFlightFrameRate);
        chunks.update(view);
        std::this_thread::sleep_for(kFlightFrame);
    }

    void draw(const Scene& scene) { renderer.draw(scene.placedIn(terrain->land()), chunks); }

    Image turnAndDraw(Scene& scene, double degrees) {
        scene.view.pose.yaw += degrees;
        draw(scene);
        return renderer.picture().read();
    }

    std::shared_ptr<const Terrain> terrain;
    Renderer renderer;
    ChunkManager chunks;
};

std::optional<PassTimers::Times> medianOfEachPass(const std::vector<PassTimers::Times>& frames) {
    if (frames.empty()) return std::nullopt;
    PassTimers::Times medians{};
    for (std::size_t pass = 0; pass < medians.size(); ++pass) {
        std::vector<double> times(frames.size());
        std::transform(frames.begin(), frames.end(), times.begin(),
                       [&](const PassTimers::Times& frame) { return frame[pass]; });
        medians[pass] = percentile(times, 50);
    }
    return medians;
}

template <class Test>
double shareOf(const Image& image, Test test) {
    double count = 0;
    for (std::size_t i = 0; i < image.pixels.size(); ++i) count += test(i) ? 1 : 0;
    return count / static_cast<double>(image.pixels.size());
}

double jumps(const Image& before, const Image& after) {
    return shareOf(after, [&](std::size_t i) {
        return !std::equal(before.pixels[i].begin(), before.pixels[i].end(), after.pixels[i].begin(),
                           [](int a, int b) { return std::abs(a - b) <= 16; });
    });
}

double shimmerOf(const std::array<Image, 3>& frames) {
    return shareOf(frames[0], [&](std::size_t i) {
        return std::abs(frames[0].pixels[i][1] - 2 * frames[1].pixels[i][1] + frames[2].pixels[i][1]) > 12;
    });
}

}  // namespace

FrameCosts measureFrames(const std::shared_ptr<const Terrain>& terrain, Scene scene, int workers) {
    constexpr int kWarmUp = 3;
    constexpr std::size_t kFewestFrames = 9;
    constexpr std::chrono::seconds kShortestFlight(2);
    LoadedScene loaded(terrain, scene, workers);
    const auto timeFrame = [&] {
        loaded.fly(scene.view);
        return millisecondsOf([&] {
            loaded.draw(scene);
            glFinish();
        });
    };
    for (int frame = 0; frame < kWarmUp; ++frame) timeFrame();

    std::vector<double> frameTimes;
    std::vector<PassTimers::Times> passTimes;
    const auto end = std::chrono::steady_clock::now() + kShortestFlight;
    while (frameTimes.size() < kFewestFrames || std::chrono::steady_clock::now() < end) {
        frameTimes.push_back(timeFrame());
        if (const auto& times = loaded.renderer.passTimes()) passTimes.push_back(*times);
    }
    return {percentile(frameTimes, 50), medianOfEachPass(passTimes), loaded.renderer.countCloudFetches(),
            loaded.renderer.frameQuads(), scene.view.detail * loaded.chunks.status().coarsening};
}

Steadiness measureSteadiness(const std::shared_ptr<const Terrain>& terrain, Scene scene, int workers) {
    constexpr int kWarmUp = 12, kFlown = 60, kStopped = 6, kTurned = 8;
    constexpr double kNotAtRest = 1e-6;
    LoadedScene loaded(terrain, scene, workers);
    Steadiness result;
    StreamView flown = scene.view;
    Image last;
    for (int frame = -kWarmUp; frame < kFlown + kStopped; ++frame) {
        if (frame >= 0) frame < kFlown ? loaded.fly(flown) : loaded.chunks.update(flown);
        Image now = loaded.turnAndDraw(scene, kNotAtRest);
        if (frame >= kFlown) {
            result.jumpsAfterStopping = std::max(result.jumpsAfterStopping, jumps(last, now));
        } else if (frame >= 0) {
            result.jumpsInFlight += jumps(last, now);
        }
        last = std::move(now);
    }

    loaded.chunks.settle(scene.view = flown);
    std::array<Image, 3> three;
    for (int frame = -kWarmUp; frame < kTurned; ++frame) {
        three = {std::move(three[1]), std::move(three[2]),
                 loaded.turnAndDraw(scene, kFieldOfView / scene.view.height / 4)};
        if (frame >= 0) result.shimmer += shimmerOf(three) / kTurned;
    }
    return result;
}

}  // namespace yonder
