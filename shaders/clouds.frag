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
    const float kFiner = 4.0, kFinerShare = 0.5;
    wisps += kFinerShare * (noiseAt(churned * kFiner).r - 0.5);
#endif
    return wisps;
}

// Positive inside a cloud. They are flat below and heaped above, and finer noise eats at their edges.
float cloudShape(vec3 place) {
    const float kWispiness = 0.24, kMostWisp = 0.4, kTaper = 0.24, kUndercut = 0.3, kLid = 0.3;
    const float kFloorSharpness = 7.0, kLidFrom = 0.7;
    float height = heightInLayer(place);
    float shape = cloudCover(place.xz) - kTaper * squared(height) -
                  kUndercut * squared(1.0 - saturate(height * kFloorSharpness)) -
                  kLid * squared(saturate((height - kLidFrom) / (1.0 - kLidFrom)));
    if (shape > -kMostWisp * kWispiness) shape += wispsAt(place) * kWispiness;
    return shape;
}

// The light at a place in a cloud. Sunlight is dimmed by the cloud that it has come through, which is sampled close by
// and further off.
vec3 cloudLight(vec3 place, vec3 sun) {
    const float kNearLook = 90.0, kFarLook = 330.0, kNearShade = 9.0, kFarShade = 7.0, kSoftness = 0.045;
    const float kDiffused = 0.1, kDiffusedReach = 0.2, kDensity = 1.6, kSunAtBase = 0.55;
    const float kHorizonAtBase = 0.2, kSkyAtBase = 0.3, kSkyAtTop = 0.62;
    float shade = kNearShade * max(cloudShape(place + toLightSource * kNearLook) + kSoftness, 0.0) +
                  kFarShade * max(cloudShape(place + toLightSource * kFarLook) + kSoftness, 0.0);
    float height = saturate(heightInLayer(place));
    vec3 sky = mix(horizonColour * kHorizonAtBase + ambientColour * kSkyAtBase, ambientColour * kSkyAtTop, height);
    return sky +
           sun * (exp(-shade * kDensity) * mix(kSunAtBase, 1.0, height) + kDiffused * exp(-shade * kDiffusedReach));
}

// Cloud is brightest seen against the light.
vec3 sunThrough(vec3 ray) {
    const float kAllRound = 0.62, kSilverLining = 0.8, kTightness = 10.0;
    return cloudLightColour * (kAllRound + kSilverLining * pow(saturate(dot(ray, toLightSource)), kTightness));
}

struct March {
    vec4 cloud;
    float seenAt;  // The mean range of what was seen, times its opacity.
};

// Steps grow with the range, as pixels do. Density is integrated between them, so the steps hardly show.
March march(vec3 ray, float entry, float span) {
    const float kFirstSteps = 500.0, kOpaque = 0.985, kExtinction = 0.012, kSeenDepth = 50.0;
    const float kEdgeSharpness = 16.0, kSoftenedAt = 110.0;  // An edge thinner than a pixel would be jagged.
    const float kCloudPixelAngle = 1.6 * inversesqrt(CLOUD_PIXELS);
    vec3 sun = sunThrough(ray);
    float growth = pow(1.0 + span / (entry + kFirstSteps), 1.0 / float(CLOUD_STEPS));
    float sharpness = kEdgeSharpness / (1.0 + entry * kCloudPixelAngle / kSoftenedAt);
    float range = entry, shape = cloudShape(eye + ray * range) * sharpness;
    March seen = March(vec4(0.0), 0.0);
    for (int i = 0; i < CLOUD_STEPS && seen.cloud.a < kOpaque; ++i) {
        // The first step differs from frame to frame, which smooths what little of them shows.
        float stride = (range + kFirstSteps) * (growth - 1.0) * (i == 0 ? 1.0 - ditherShift : 1.0);
        float next = cloudShape(eye + ray * (range + stride)) * sharpness;
        float opacity = (1.0 - exp(-meanSaturated(shape, next) * stride * kExtinction)) * (1.0 - seen.cloud.a);
        if (opacity > 0.0) {
            float edge = shape < 0.0 ? shape / (shape - next) * stride : 0.0;
            float lit = range + min(edge + kSeenDepth, mix(edge, stride, 0.5));
            seen.cloud += vec4(cloudLight(eye + ray * lit, sun), 1.0) * opacity;
            seen.seenAt += lit * opacity;
        }
        range += stride;
        shape = next;
    }
    float whole = max(seen.cloud.a, kOpaque);
    return March(seen.cloud / whole, seen.seenAt / whole);
}

void main() {
    const float kLongestMarch = 420.0 * float(CLOUD_STEPS), kHaze = 0.035e-3;  // For each block.
    const vec2 kFade = vec2(25000.0, 70000.0), kWithTheLand = vec2(0.7, 1.3);
    vec3 ray = normalize(direction);
    Crossing crossing = crossClouds(ray);
    // Seen from above, clouds fade with the land, or they would float on over nothing where it ends.
    vec2 fade = mix(kFade, min(kFade, kWithTheLand * max(viewDistance, kFade.x)), saturate(heightInLayer(eye)));
    float kept = 1.0 - ramp(fade, crossing.entry * length(ray.xz));
    fragment = vec4(0.0);
    if (crossing.span > 0.0 && kept > 0.0) {
        March seen = march(ray, crossing.entry, min(crossing.span, kLongestMarch));
        float clear = exp(-seen.seenAt / max(seen.cloud.a, 1e-4) * kHaze);
        fragment = packLight(vec4(mix(skyColour(ray) * seen.cloud.a, seen.cloud.rgb, clear), seen.cloud.a) * kept);
    }
    if (COUNTING) fragment = vec4(fetches & 255, fetches >> 8, 0, 0) / 255.0;
}
