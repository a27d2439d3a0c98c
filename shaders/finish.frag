// The picture as it is shown.
#include "frame.glsl"
#include "view.glsl"
#include "dither.glsl"
#include "light_picture.glsl"
#include "opening.glsl"

uniform sampler2D newPicture;
uniform sampler2D bloomPicture;
flat in vec3 nearOpening, farOpening;
flat in float farness;
out vec4 fragment;

// Sky and sunlit distance are held back, or they would bleach.
vec3 openingFor(vec4 pixel) {
    const float kDark = 0.28, kLight = 0.55;
    float far = saturate(unpackRange(pixel.a) * farness), light = saturate((dot(pixel.rgb, kGrey) - kDark) / (kLight - kDark));
    return mix(nearOpening, farOpening, far * light);
}

void main() {
    vec4 pixel = texelFetch(newPicture, ivec2(gl_FragCoord.xy), 0);
    vec3 shown = pixel.rgb;
#if QUALITY >= QUALITY_MEDIUM
    // Light that is added before the film curve leaves this much less of the way to white.
    const float kByDay = 0.07, kInTheDark = 0.3;
    vec3 glow = unpackLight(textureLod(bloomPicture, gl_FragCoord.xy * pixelSize, 0.0)).rgb;
    shown = sqrt(max(1.0 - (1.0 - shown * shown) * exp(-glow * mix(kByDay, kInTheDark, max(night, 1.0 - eyeDaylight))), 0.0));
#endif
    fragment = vec4(opened(shown, openingFor(pixel)) + (pixelDither() - 0.5) / 256.0, 1.0);
}
