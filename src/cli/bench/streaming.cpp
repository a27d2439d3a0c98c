#include "cli/bench/streaming.hpp"

#include <thread>

#include "cli/bench/measuring.hpp"
#include "viewer/render/plan/frame_plan.hpp"
#include "yonder/base/system.hpp"
#include "yonder/stream/memory_sink.hpp"
#include "yonder/travel/surface.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

/// Stands in for the GPU's memory, and discards what is written to it.
class NullTerrainMemory : public TerrainMemory {
public:
    std::uint32_t addArena() override { return 1 << 20; }
    void writeQuads(std::size_t, std::uint32_t, std::span<const std::uint64_t>) override {}
    void writeSlot(std::uint32_t, const ChunkSlot&) override {}
    void writeSurface(std::uint32_t, const SurfaceMap&) override {}
    void writeHeights(std::uint32_t, const SurfaceMap::AllHeights&) override {}
    void writeWater(std::uint32_t, const WaterMap&) override {}
};

}  // namespace

SettleResult timeSettling(const WorldSettings& settings, const StreamView& view, int workers) {
    MemorySink sink;
    ChunkManager chunks(sink, {fingerprint}, workers);
    chunks.setTerrain(std::make_shared<const Terrain>(settings));
    return {chunks.settle(view), chunks.status().load};
}

FlightResult measureFlight(const WorldSettings& settings, const StreamView& view, int workers, double speed) {
    constexpr int kFrames = 300;
    const auto terrain = std::make_shared<const Terrain>(settings);
    NullTerrainMemory memory;
    TerrainStore store(memory);
    ChunkManager chunks(store, {fingerprint}, workers);
    chunks.setTerrain(terrain);
    Scene scene{view};
    Pose& pose = scene.view.pose;
    const auto keepHeight = [&] {
        pose.rise(surfaceAt(terrain->land(), pose.block.column()).standing() + 100 - pose.altitude());
    };
    keepHeight();
    chunks.settle(scene.view);
    FramePlan plan(Quality::High);
    const auto drawNothing = [](const auto&...) {};
    plan.advance(scene, chunks, true, drawNothing);

    std::vector<double> times, quads;
    auto nextFrame = std::chrono::steady_clock::now();
    for (int frame = 0; frame < kFrames; ++frame) {
        const double start = os::threadMilliseconds();
        flyLevel(pose, speed / kFlightFrameRate);
        keepHeight();
        chunks.update(scene.view);
        plan.advance(scene, chunks, chunks.status().settled, drawNothing);
        times.push_back(os::threadMilliseconds() - start);
        quads.push_back(static_cast<double>(plan.quads()));
        std::this_thread::sleep_until(nextFrame += kFlightFrame);
    }
    return {percentile(times, 99), percentile(quads, 50), percentile(quads, 100)};
}

}  // namespace yonder
