#pragma once

#include "viewer/gl/target.hpp"
#include "viewer/render/passes/programs.hpp"
#include "viewer/render/plan/view_plan.hpp"
#include "viewer/render/store/gpu_terrain.hpp"

namespace yonder {

struct DrawCounts {
    std::size_t quads = 0;
    int calls = 0;
};

/// Draws a visibility buffer, which notes for each pixel the quad that it shows. Most quads are a few pixels wide, so
/// lighting them as they are drawn would light each pixel several times over.
class FacesPass {
public:
    explicit FacesPass(Programs& programs) : programs_(programs) {}

    DrawCounts draw(GpuTerrain& terrain, const Viewpoint& from, const ViewPlan& plan);

    /// The texture whose lower left corner holds the last view that was drawn.
    [[nodiscard]] GLuint texture() const { return faces_.texture(); }

private:
    Programs& programs_;
    UniformBuffer<ViewUniforms> view_;
    gl::Target faces_;
};

}  // namespace yonder
