#include "cli/bench/streaming.hpp"

#include <algorithm>
#include <thread>

#include "viewer/render/draw_list.hpp"
#include "viewer/render/mirror.hpp"
#include "viewer/render/projection.hpp"
#include "viewer/render/shadow_pass.hpp"
#include "viewer/render/terrain_store.hpp"
#include "yonder/base/system.hpp"
#include "yonder/stream/memory_sink.hpp"
#include "yonder/travel/surface.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

/// Stands where the driver would.
class NoMemory : public TerrainMemory {
public:
    std::uint32_t addArena() override { return 1 << 20; }
    void writeQuads(std::size_t, std::uint32_t, std::span<const std::uint64_t>) override {}
    void writeSlot(std::uint32_t, const ChunkSlot&) override {}
    void writeSurface(std::uint32_t, const SurfaceMap&) override {}
    void writeWater(std::uint32_t, const WaterMap&) override {}
};

/// The worst frame at high quality: the view, its reflection and every shadow map.
void cullEveryPass(DrawList& list, std::span<const DrawnStack> stacks, const StreamView& view) {
    const int mirror = chooseMirror(stacks, view);
    for (const DepthSlice& slice : depthSlices(view)) {
        const glm::mat4 toClip = viewProjection(view, view.pose, slice.nearest, slice.farthest);
        list.build(stacks, {view.pose, toClip});
        list.build(stacks, {mirroredPose(view.pose, mirror), toClip * mirrorFlip(), std::nullopt, mirror});
    }
    const glm::vec3 toSun = glm::normalize(glm::vec3(-0.8, 0.45, 0.4));
    for (int cascade = 0; cascade < kCascades; ++cascade)
        list.build(stacks, {view.pose, shadowProjection(toSun, cascade), toSun});
}

}  // namespace

SettleResult timeSettling(const std::shared_ptr<const Terrain>& terrain, const StreamView& view, int workers) {
    MemorySink sink;
    ChunkManager chunks(sink, fingerprint, workers);
    chunks.setTerrain(terrain);
    return {chunks.settle(view), chunks.status().load};
}

double timeFlightFrames(const std::shared_ptr<const Terrain>& terrain, StreamView view, int workers, int frames) {
    NoMemory memory;
    TerrainStore store(memory);
    ChunkManager chunks(store, fingerprint, workers);
    chunks.setTerrain(terrain);
    chunks.settle(view);

    DrawList list;
    std::vector<double> times;
    auto nextFrame = std::chrono::steady_clock::now();
    for (int frame = 0; frame < frames; ++frame) {
        const double start = os::threadMilliseconds();
        const Vector3 ahead = view.pose.forward();
        const double rise =
            surfaceAt(terrain->land(), view.pose.block.column()).standing() + 100 - view.pose.altitude();
        view.pose.move({ahead[0] * 2000 / 60, rise, ahead[2] * 2000 / 60});
        chunks.update(view);
        cullEveryPass(list, chunks.drawn(), view);
        times.push_back(os::threadMilliseconds() - start);
        std::this_thread::sleep_until(nextFrame += std::chrono::microseconds(16667));
    }
    std::sort(times.begin(), times.end());
    return times[times.size() * 99 / 100];
}

}  // namespace yonder
