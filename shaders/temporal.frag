// Temporal anti-aliasing: adds a new frame to those before it. Each frame is drawn a little shifted, so their mean has
// smooth edges. Land stands still, so where the range says that a pixel shows the same land, the past is kept whatever
// its colour. One level of detail then fades into the next.
#include "view.glsl"
#include "light_picture.glsl"

uniform sampler2D newPicture;
uniform sampler2D pastPicture;

// It matches TemporalUniforms in src/viewer/render/common/uniforms.hpp.
layout(std140) uniform Temporal {
    mat4 toPastClip;  // From positions relative to where the eye was.
    vec3 moved;  // How far the eye has moved since then.
    float newShare;
    vec2 newSize;  // In pixels. Only so much of `newPicture` is drawn.
    vec2 jitter;   // In those pixels.
};

in vec3 direction;
out vec4 fragment;

// Reads the past through a Catmull-Rom filter, which unlike a linear one does not blur a little more in every frame. It
// leaves out the four corner samples.
vec4 pastAt(vec2 place) {
#if QUALITY >= QUALITY_MEDIUM
    vec2 middle = floor(place / pixelSize - 0.5) + 0.5, f = place / pixelSize - middle;
    vec2 before = -0.5 * f * (1.0 - f) * (1.0 - f), after = -0.5 * f * f * (1.0 - f);
    vec2 inner = 1.0 - before - after;
    vec2 at = (middle + f * (0.5 + f * (2.0 - 1.5 * f)) / inner) * pixelSize;
    vec2 low = (middle - 1.0) * pixelSize, high = (middle + 2.0) * pixelSize;
    vec4 centre = textureLod(pastPicture, at, 0.0);
    vec4 weights = vec4(before, after) * inner.yxyx;
    vec3 sum = centre.rgb * inner.x * inner.y + textureLod(pastPicture, vec2(low.x, at.y), 0.0).rgb * weights.x +
               textureLod(pastPicture, vec2(at.x, low.y), 0.0).rgb * weights.y +
               textureLod(pastPicture, vec2(high.x, at.y), 0.0).rgb * weights.z +
               textureLod(pastPicture, vec2(at.x, high.y), 0.0).rgb * weights.w;
    return vec4(clamp(sum / (inner.x * inner.y + dot(weights, vec4(1.0))), 0.0, 1.0), centre.a);
#else
    return textureLod(pastPicture, place, 0.0);
#endif
}

// The new frame around this pixel.
struct Present {
    vec4 nearest;
    float weight;  // About 1 on average, and more the closer that sample is.
    vec3 darkest, brightest;
    float front;  // The least range, as it is stored. An edge moves with what is in front.
};

Present presentHere() {
    const float kFalloff = 2.6, kHeaviest = 1.4;
    vec2 scale = newSize * pixelSize;
    vec2 place = gl_FragCoord.xy * scale + jitter;
    ivec2 texel = ivec2(clamp(place, vec2(0.0), newSize - 1.0));
    vec2 miss = (fract(place) - 0.5) / scale;
    vec4 nearest = texelFetch(newPicture, texel, 0);
    float weight = min(exp2(-kFalloff * dot(miss, miss)) * (0.4 + 0.92 / (scale.x * scale.y)), kHeaviest);
    Present present = Present(nearest, weight, nearest.rgb, nearest.rgb, nearest.a);
#if QUALITY >= QUALITY_MEDIUM
    const ivec2 kAround[4] = ivec2[](ivec2(-1, -1), ivec2(1, -1), ivec2(-1, 1), ivec2(1, 1));
    for (int i = 0; i < 4; ++i) {
        vec4 other = texelFetch(newPicture, clamp(texel + kAround[i], ivec2(0), ivec2(newSize) - 1), 0);
        present.darkest = min(present.darkest, other.rgb);
        present.brightest = max(present.brightest, other.rgb);
        present.front = abs(other.a) < abs(present.front) ? other.a : present.front;
    }
#else
    vec3 leeway = fwidth(nearest.rgb) + 0.05;  // Stands in for the neighbours, with no fetch.
    present.darkest -= leeway;
    present.brightest += leeway;
#endif
    return present;
}

void main() {
    const vec2 kSlip = vec2(0.3, 1.2);  // In pixels.
    const float kAnimatedShare = 0.2, kBlurredShare = 0.16;
    Present present = presentHere();
    vec3 ray = normalize(direction);
    float range = unpackRange(present.front);
    vec3 fromPastEye = ray * range + moved;
    vec4 clip = toPastClip * vec4(fromPastEye, 1.0);
    vec2 place = clip.xy / clip.w * 0.5 + 0.5;
    vec4 past = pastAt(place);

    // How far the eye's move has slid this pixel over whatever was there before, or is behind it.
    float gap = max(abs(1.0 / max(unpackRange(past.a), 0.1) - 1.0 / length(fromPastEye)),
                    1.0 / range - 1.0 / unpackRange(present.nearest.a));
    bool animated = isAnimated(present.nearest.a);
    float doubt = animated ? 1.0 : smoothstep(kSlip.x, kSlip.y, gap * length(cross(moved, ray)) / pixelAngle);
    vec3 kept = mix(past.rgb, clamp(past.rgb, present.darkest, present.brightest), doubt);

    float travel = length(place / pixelSize - gl_FragCoord.xy);
    float share = max(newShare, animated ? kAnimatedShare : kBlurredShare * min(travel, 1.0));
    bool isNew = newShare == 1.0 || clip.w <= 0.0 || place != clamp(place, 0.0, 1.0);
    fragment = vec4(isNew ? present.nearest.rgb : mix(kept, present.nearest.rgb, min(share * present.weight, 1.0)),
                    present.front);
}
