// Makes the picture that is shown, by adding bloom and applying the exposure.
#include "frame.glsl"
#include "view.glsl"
#include "dither.glsl"
#include "light_picture.glsl"
#include "exposure.glsl"

uniform sampler2D newPicture;
uniform sampler2D bloomPicture;
flat in vec3 nearExposure, farExposure;
flat in float farness;
out vec4 fragment;

// The exposure for a pixel. The sky and sunlit distant land are brightened less, or they would bleach.
vec3 exposureFor(vec4 pixel) {
    const float kDark = 0.28, kLight = 0.55;
    float far = saturate(unpackRange(pixel.a) * farness),
          light = saturate((dot(pixel.rgb, kGrey) - kDark) / (kLight - kDark));
    return mix(nearExposure, farExposure, far * light);
}

void main() {
    vec4 pixel = texelFetch(newPicture, ivec2(gl_FragCoord.xy), 0);
    vec3 shown = pixel.rgb;
#if QUALITY >= QUALITY_MEDIUM
    // The picture is already tone-mapped. Light that had been added before the film curve would have shrunk its
    // distance to white by this factor.
    const float kByDay = 0.07, kInTheDark = 0.3;
    vec3 glow = unpackLight(textureLod(bloomPicture, gl_FragCoord.xy * pixelSize, 0.0)).rgb;
    shown = sqrt(
        max(1.0 - (1.0 - shown * shown) * exp(-glow * mix(kByDay, kInTheDark, max(night, 1.0 - eyeDaylight))), 0.0));
#endif
    fragment = vec4(exposed(shown, exposureFor(pixel)) + (pixelDither() - 0.5) / 256.0, 1.0);
}
