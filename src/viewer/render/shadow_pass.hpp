#pragma once

#include "viewer/render/gpu_terrain.hpp"
#include "viewer/render/shaders.hpp"

namespace yonder {

/// What the shadow pass hands on. By default there are none.
struct ShadowMaps {
    GLuint texture = 0;
    ShadowUniforms uniforms{};

    /// For an eye that many blocks above the one that they were placed for.
    [[nodiscard]] ShadowUniforms raisedBy(double blocks) const;
};

/// The sun's shadow maps. Each is a square around the camera, whichever way that looks, so it stays good until the
/// camera has moved some way across it, the light has turned, or the terrain has changed.
class ShadowPass {
public:
    static constexpr float kFirstRadius = 80;
    static constexpr float kExtraDepth = 6000;  ///< How much further than its radius a map reaches along the light.

    struct Inputs {
        Pose eye;
        glm::vec3 toLightSource;
        std::span<const DrawnStack> stacks;
        std::uint64_t revision;  ///< Of the stacks. If only that has changed, one map is drawn in each call,
        bool catchUp;            ///< unless this is set.
    };

    /// Requires a quality that has shadows.
    explicit ShadowPass(Quality quality);

    /// Draws the maps that need it.
    ShadowMaps draw(GpuTerrain& terrain, const Inputs& inputs);

    /// Whether the last call left every map current.
    [[nodiscard]] bool isCurrent() const { return current_; }

private:
    struct Cascade {
        BlockPos anchor;
        glm::vec3 nudge{};  ///< Moves the map by less than a texel, so that its texels stay put as the anchor moves.
        glm::vec3 light{};
        std::uint64_t revision = 0;
    };

    void drawMap(int index, GpuTerrain& terrain, const Inputs& inputs, const glm::mat4& toClip);

    int size_;
    gl::Program program_;
    UniformBuffer<ViewUniforms> view_;
    DrawList list_;
    gl::Texture maps_;
    gl::Framebuffer framebuffer_;
    std::array<Cascade, kCascades> cascades_{};
    int turn_ = 0;
    bool current_ = false;
};

/// The volume of one map, for positions relative to its middle.
glm::mat4 shadowProjection(glm::vec3 toLightSource, int cascade);

}  // namespace yonder
