#pragma once

#include "viewer/render/passes/programs.hpp"
#include "viewer/render/plan/shadow_plan.hpp"
#include "viewer/render/store/gpu_terrain.hpp"

namespace yonder {

/// The shadow maps, as the shading pass reads them. By default there are none.
struct ShadowMaps {
    GLuint texture = 0;
    ShadowUniforms uniforms{};

    /// The uniforms for an eye that is `blocks` above the one that the maps were placed for.
    [[nodiscard]] ShadowUniforms raisedBy(double blocks) const;
};

/// Draws into the sun's shadow maps, as a ShadowPlan asks.
class ShadowPass {
public:
    /// Requires a quality that has shadows.
    explicit ShadowPass(Programs& programs);

    void draw(GpuTerrain& terrain, const DrawList& list, int layer, bool clear, const Culling& from);

    [[nodiscard]] GLuint texture() const { return maps_.id(); }

private:
    int size_;
    Programs& programs_;
    UniformBuffer<ViewUniforms> view_;
    gl::Texture maps_;
    gl::Framebuffer framebuffer_;
};

}  // namespace yonder
