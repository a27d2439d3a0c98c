#pragma once

#include "viewer/gl/target.hpp"
#include "viewer/render/passes/screen_program.hpp"
#include "viewer/render/passes/shadow_pass.hpp"

namespace yonder {

/// Lights each pixel once, with the program for what it shows: ground or sky, with or without water.
class ShadingPass {
public:
    struct Inputs {
        Viewpoint from;
        ShadowMaps shadows;
        GLuint faces = 0, clouds = 0;
        GLuint reflection = 0;   ///< 0 while the reflection itself is drawn, and where there is none.
        bool inspected = false;  ///< Whether there are overlays or marks to draw.
    };

    explicit ShadingPass(Programs& programs);

    /// Draws into the lower left corner of `target`, which needs depth.
    void draw(const Inputs& inputs, const gl::Target& target);

private:
    Programs& programs_;
    ScreenProgram sort_, sky_, wetSky_, ground_, wetGround_, inspectedGround_;
    UniformBuffer<ShadowUniforms> shadows_;
};

}  // namespace yonder
