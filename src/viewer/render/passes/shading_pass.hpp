#pragma once

#include "viewer/render/passes/screen.hpp"
#include "viewer/render/passes/shadow_pass.hpp"

namespace yonder {

/// Lights each pixel once, with the program for what it shows: ground or sky, with or without water.
class ShadingPass {
public:
    struct Inputs {
        Viewpoint from;
        ShadowMaps shadows;
        GLuint faces = 0, clouds = 0;
        GLuint reflection = 0;   ///< 0 while the reflection itself is drawn.
        bool inspected = false;  ///< Whether there are overlays or marks to draw.
    };

    explicit ShadingPass(Programs& programs) : screen_(programs) {}

    /// Draws into the lower left corner of `target`, which needs depth.
    void draw(const Inputs& inputs, const gl::Target& target);

private:
    Screen screen_;
    UniformBuffer<ShadowUniforms> shadows_;
};

}  // namespace yonder
