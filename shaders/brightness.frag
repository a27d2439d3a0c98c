// The light in the picture that is too bright for the screen, found by undoing the film curve of display.glsl.
#include "view.glsl"
#include "light_picture.glsl"

uniform sampler2D newPicture;
out vec4 fragment;

void main() {
    const float kBrightest = 0.997, kGlowsFrom = 0.55;
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 4; ++i) {
        vec2 place = (gl_FragCoord.xy + (vec2(i & 1, i >> 1) - 0.5) * 0.5) * pixelSize;
        vec3 shown = min(textureLod(newPicture, place, 0.0).rgb, kBrightest);
        vec3 light = -log(1.0 - shown * shown);
        float most = max(light.r, max(light.g, light.b));
        sum += light * most / (most + kGlowsFrom);
    }
    fragment = packLight(vec4(sum / 4.0, 1.0));
}
