// The picture as it is shown.
#include "frame.glsl"
#include "view.glsl"
#include "dither.glsl"
#include "light_picture.glsl"
#include "opening.glsl"

uniform sampler2D newPicture;
uniform sampler2D bloomPicture;
flat in float opening;
out vec4 fragment;

void main() {
    vec3 shown = texelFetch(newPicture, ivec2(gl_FragCoord.xy), 0).rgb;
#if QUALITY >= QUALITY_MEDIUM
    // Light that is added before the film curve leaves this much less of the way to white.
    const float kByDay = 0.07, kInTheDark = 0.3;
    vec3 glow = unpackLight(textureLod(bloomPicture, gl_FragCoord.xy * pixelSize, 0.0)).rgb;
    shown = sqrt(max(1.0 - (1.0 - shown * shown) * exp(-glow * mix(kByDay, kInTheDark, max(night, 1.0 - eyeDaylight))), 0.0));
#endif
    fragment = vec4(opened(shown, opening) + (pixelDither() - 0.5) / 256.0, 1.0);
}
