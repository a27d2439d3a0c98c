// Marches each ray through the cloud layer. The result is premultiplied by its opacity.
#include "frame.glsl"
#include "view.glsl"
#include "light_picture.glsl"
#include "atmosphere.glsl"
#include "cloud_layer.glsl"

in vec3 direction;
out vec4 fragment;

// 0 at the base of the layer, and 1 at its top.
float heightInLayer(vec3 place) { return (place.y - kCloudBase) / (kCloudTop - kCloudBase); }

float wispsAt(vec3 place) {
    const float kRise = 5.0;  // Blocks a second.
    const vec3 kRepeats = vec3(16.0, 16.0, 128.0);
    vec3 churned = vec3(place.xz, place.y + seconds * kRise) / NOISE_PERIOD * kRepeats;
    float wisps = noiseAt(churned).r - 0.5;
#if QUALITY >= QUALITY_HIGH
    const float kFiner = 3.0, kFinerShare = 0.4;
    wisps += kFinerShare * (noiseAt(churned * kFiner).r - 0.5);
#endif
    return wisps;
}

// Flat below and heaped above, with finer noise eating at the edges.
float cloudDensity(vec3 place) {
    const float kWispiness = 0.27, kTaper = 0.21, kUndercut = 0.1;
    const float kFloorSharpness = 7.0, kTopSharpness = 6.0, kEdgeSharpness = 14.0;
    float height = heightInLayer(place);
    const float kMostWisp = 0.5;
    float cover = cloudCover(place.xz) - kTaper * squared(height) - kUndercut * squared(1.0 - saturate(height * kFloorSharpness));
    if (cover < -kMostWisp * kWispiness) return 0.0;
    cover += wispsAt(place) * kWispiness;
    return saturate(cover * kEdgeSharpness) * saturate((1.0 - height) * kTopSharpness);
}

// How much cloud stands between a place and the light: a look at the cover far off, and one at the density close by.
float shadeAt(vec3 place, float height) {
    const float kFarLook = 420.0, kNearLook = 110.0, kNearShare = 0.4;
    const float kCoverGain = 4.0, kLeastShade = 0.1, kRelief = 0.6;
    float cover = cloudCover(place.xz + toLightSource.xz * kFarLook);
    return mix(saturate(cover * kCoverGain + kLeastShade - height * kRelief),
               cloudDensity(place + toLightSource * kNearLook), kNearShare);
}

vec3 cloudLight(vec3 place, vec3 sun) {
    const float kSelfShading = 3.2, kLitAtBase = 0.55;
    const float kMottleRepeats = 12.0, kMottle = 0.56;
    vec3 shaded = horizonColour * 0.33 + ambientColour * 0.35 + sun * 0.07;
    vec3 lit = sun + ambientColour * 0.6;
    float height = saturate(heightInLayer(place));
    vec3 light = mix(shaded, lit, exp(-kSelfShading * shadeAt(place, height)) * mix(kLitAtBase, 1.0, height));
    return light * varied(noiseAt(place.xzy * kMottleRepeats / NOISE_PERIOD).r, kMottle);
}

// Cloud is brightest seen against the light.
vec3 sunThrough(vec3 ray) {
    const float kAllRound = 0.62, kSilverLining = 0.8, kTightness = 10.0;
    return lightColour * (kAllRound + kSilverLining * pow(saturate(dot(ray, toLightSource)), kTightness));
}

// Where in its first step a ray starts. An ordered dither, which the upscaling averages away, hides the steps.
float firstStep() {
    ivec2 parity = ivec2(gl_FragCoord.xy) & 1;
    return (float((parity.x ^ parity.y) * 2 + parity.y) + 2.5) / 8.0;
}

void main() {
    const float kLongestMarch = 7000.0, kShortestStride = 45.0, kOpaque = 0.98;
    const float kExtinction = 0.011, kHaze = 0.04e-3;  // For each block.
    const vec2 kFade = vec2(25000.0, 70000.0);
    vec3 ray = normalize(direction);
    vec3 sun = sunThrough(ray);
    Crossing crossing = crossClouds(ray);
    float kept = 1.0 - ramp(kFade, crossing.entry * length(ray.xz));
    int steps = crossing.span > 0.0 && kept > 0.0 ? CLOUD_STEPS : 0;
    float stride = clamp(crossing.span, kShortestStride * float(CLOUD_STEPS), kLongestMarch) / float(CLOUD_STEPS);
    float range = crossing.entry + stride * firstStep();

    vec4 cloud = vec4(0.0);
    float seenAt = 0.0;
    for (int i = 0; i < steps && range < crossing.entry + crossing.span && cloud.a < kOpaque; ++i, range += stride) {
        vec3 place = eye + ray * range;
        float opacity = (1.0 - exp(-cloudDensity(place) * stride * kExtinction)) * (1.0 - cloud.a);
        if (opacity == 0.0) continue;
        cloud += vec4(cloudLight(place, sun), 1.0) * opacity;
        seenAt += range * opacity;
    }
    seenAt /= max(cloud.a, 1e-4);
    cloud.rgb = mix(skyColour(ray) * cloud.a, cloud.rgb, exp(-seenAt * kHaze));
    fragment = packLight(cloud * kept / max(cloud.a, kOpaque));
}
