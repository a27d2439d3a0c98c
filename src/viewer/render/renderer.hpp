#pragma once

#include "viewer/render/cloud_pass.hpp"
#include "viewer/render/frame_plan.hpp"
#include "viewer/render/terrain_pass.hpp"
#include "yonder/stream/chunk_manager.hpp"

namespace yonder {

/// Draws the world into a picture of its own. It needs a current OpenGL context for as long as it lives.
class Renderer {
public:
    Renderer();

    /// Where a ChunkManager should put its stacks.
    [[nodiscard]] TerrainStore& store() { return store_; }
    [[nodiscard]] const TerrainStore& store() const { return store_; }

    /// Does nothing if the picture already shows this.
    void draw(const Scene& scene, const ChunkManager& chunks);

    [[nodiscard]] const gl::Target& picture() const { return picture_; }
    /// Of the main pass.
    [[nodiscard]] const DrawCounts& counts() const { return counts_; }

    /// Over all passes of the last frame.
    [[nodiscard]] std::size_t frameQuads() const { return passes_ ? passes_->plan.quads() : 0; }

private:
    /// What is made again when the quality changes.
    struct Passes {
        explicit Passes(Quality level);

        Quality quality;
        FramePlan plan;
        std::optional<ShadowPass> shadows;
        CloudPass clouds;
        TerrainPass terrain;
        SkyPass sky;
    };

    void drawDarkness(Overlay overlay);
    DrawCounts drawView(TerrainPass::Inputs inputs, const gl::Target& target);

    GpuTerrain terrain_;
    TerrainStore store_{terrain_};
    gl::Texture blockTextures_, noiseVolume_;
    UniformBuffer<FrameUniforms> frame_;
    UniformBuffer<PaletteUniforms> palette_;
    std::optional<Passes> passes_;
    gl::Target picture_, multisampled_, reflection_;
    DrawCounts counts_;
    std::optional<Scene> drawnScene_;
    std::uint64_t drawnRevision_ = 0;
};

}  // namespace yonder
