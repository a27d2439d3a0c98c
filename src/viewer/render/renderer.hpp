#pragma once

#include <map>

#include "viewer/render/passes/cloud_pass.hpp"
#include "viewer/render/passes/exposure_pass.hpp"
#include "viewer/render/passes/faces_pass.hpp"
#include "viewer/render/passes/finish_pass.hpp"
#include "viewer/render/passes/frame_resources.hpp"
#include "viewer/render/passes/pass_timers.hpp"
#include "viewer/render/passes/shading_pass.hpp"
#include "viewer/render/passes/temporal_pass.hpp"
#include "viewer/render/plan/frame_plan.hpp"
#include "yonder/stream/chunk_manager.hpp"

namespace yonder {

/// Draws the world into a picture of its own. It needs a current OpenGL context for as long as it lives.
class Renderer {
public:
    Renderer();

    /// Where a ChunkManager should put its stacks.
    [[nodiscard]] TerrainStore& store() { return store_; }
    [[nodiscard]] const TerrainStore& store() const { return store_; }

    /// Starts building the shaders of a quality, and says whether a frame of it could be drawn without waiting for
    /// them.
    bool isReadyFor(Quality quality) { return programsFor(quality).areBuilt(); }

    /// Draws one frame, `seconds` after the last. Once the scene and the terrain have stayed the same for a few frames,
    /// the picture is final, and more calls do nothing.
    void draw(const Scene& scene, const ChunkManager& chunks, double seconds = 1.0 / 60);

    /// Draws until the picture is final. Requires settled terrain.
    void drawFinal(const Scene& scene, const ChunkManager& chunks);

    /// A final picture depends on the scene and the world alone.
    [[nodiscard]] bool isFinal() const { return rest_ && rest_->fadeLeft <= 0; }
    /// Whether the last frame was one of motion, whose cost the scene's scale decides.
    [[nodiscard]] bool isMoving() const { return moving_; }

    [[nodiscard]] const gl::Target& picture() const { return picture_; }
    /// What the main view of the last frame drew.
    [[nodiscard]] const DrawCounts& counts() const { return counts_; }

    /// How many quads the last frame had, over all passes.
    [[nodiscard]] std::size_t frameQuads() const { return passes_ ? passes_->plan.quads() : 0; }

    /// How many texture fetches the clouds of the last frame made. It draws them again to count, and waits for that.
    [[nodiscard]] std::size_t countCloudFetches() const;

    [[nodiscard]] const std::optional<PassTimers::Times>& passTimes() const { return timers_.times(); }

private:
    /// What is made again when the quality changes.
    struct Passes {
        explicit Passes(Programs& programs);

        Quality quality;
        FramePlan plan;
        std::optional<ShadowPass> shadows;
        CloudPass clouds;
        FacesPass faces;
        ShadingPass shading;
        TemporalPass temporal;
        ExposurePass exposure;
        FinishPass finish;
    };

    struct Rest {
        int samples = 0;
        double fadeLeft;  ///< In seconds.
    };

    Programs& programsFor(Quality quality);
    void drawDarkness(Overlay overlay);
    void prepare(const Scene& scene, const ChunkManager& chunks);
    void drawFrame(const Viewpoint& from);
    void drawInMotion(const Scene& scene, float share, float adaptation);
    void drawAtRest(const Scene& scene, Rest& rest, double seconds);
    void finish(const Scene& scene, float adaptation);

    GpuTerrain terrain_;
    TerrainStore store_{terrain_};
    FrameResources resources_;
    /// Each quality's programs are kept, since automatic quality comes back to them.
    std::map<Quality, Programs> programs_;
    std::optional<Passes> passes_;
    gl::Target picture_, shaded_, reflection_;
    ShadingPass::Inputs lighting_;
    PassTimers timers_;
    std::optional<Rest> rest_;
    bool moving_ = false;
    int frames_ = 0;
    DrawCounts counts_;
    std::optional<Scene> drawnScene_;
    std::uint64_t drawnRevision_ = 0;
};

}  // namespace yonder
