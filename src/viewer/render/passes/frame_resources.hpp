#pragma once

#include "viewer/render/art/daylight.hpp"
#include "viewer/render/common/bindings.hpp"
#include "viewer/render/common/scene.hpp"
#include "viewer/render/store/terrain_store.hpp"

namespace yonder {

/// The textures and uniforms that any pass of a frame may read.
class FrameResources {
public:
    FrameResources();

    /// Takes on the blocks of a world, and returns whether they differ from those that it had.
    bool setBlocks(const BlockTable& blocks);

    /// Binds all that does not depend on what is in view.
    void bindConstants();

    /// Sets the uniforms and the sky for a frame. `stacks` are those around the eye, whose lamps and waterfalls are
    /// drawn. `serials` are the TerrainStore's.
    void describe(const Scene& scene, std::span<const DrawnStack> stacks, std::optional<int> mirror, Serials serials);

private:
    void setHour(double hour);

    BlockTable blocks_;
    gl::Texture blockTextures_, sprigTextures_, patterns_, noiseVolume_, cloudMap_, skyMap_;
    UniformBuffer<FrameUniforms> frame_;
    UniformBuffer<BlockLookUniforms> blockLooks_;
    UniformBuffer<LampUniforms> lamps_;
    UniformBuffer<SprayUniforms> sprays_;
    std::optional<Daylight> daylight_;
};

}  // namespace yonder
