#pragma once

#include "viewer/render/shadow_pass.hpp"
#include "viewer/render/sky_pass.hpp"
#include "viewer/render/view_plan.hpp"

namespace yonder {

struct DrawCounts {
    std::size_t quads = 0;
    int calls = 0;
};

/// Draws the lit terrain, and the water in front of it, into the bound target.
class TerrainPass {
public:
    struct Inputs {
        Viewpoint from;
        const ViewPlan& plan;
        ShadowMaps shadows;
        Surroundings surroundings;
    };

    explicit TerrainPass(Quality quality) : program_(linkProgram("terrain.vert", "terrain.frag", quality)) {}

    DrawCounts draw(GpuTerrain& terrain, const Inputs& inputs);

private:
    gl::Program program_;
    UniformBuffer<ViewUniforms> view_;
    UniformBuffer<ShadowUniforms> shadows_;
};

}  // namespace yonder
