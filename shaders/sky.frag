// Shades the pixels that show no terrain: the sky, and if WET, the farthest sea.
#include "frame.glsl"
#include "view.glsl"
#include "dither.glsl"
#include "light_picture.glsl"
#include "atmosphere.glsl"
#include "cloud_layer.glsl"
#include "backdrop.glsl"
#include "shadows.glsl"
#include "mist.glsl"
#include "patterns.glsl"
#include "water.glsl"
#include "display.glsl"

in vec3 direction;
out vec4 fragment;

// The last stretch of sea has its bed beyond the view distance.
vec3 farSea(vec3 ray, float range) {
    const float kOceanDepth = 500.0;
    Water ocean = Water(1.0, kSeaLevel, kOceanDepth, vec2(0.0), 0.0, 0.0);
    return fromAfar(waterOver(vec3(0.0), ocean, ray, range, 1.0, 1.0), ray, range, 1.0, 1.0);
}

void main() {
    const vec3 kMagenta = vec3(1.0, 0.0, 1.0);
    vec3 ray = normalize(direction);
    bool isSea = WET && ray.y < 0.0 && !mirrored && !isEyeUnderwater();
    float range = isSea ? rangeToLevel(kSeaLevel, ray) : kSkyRange;
    vec3 colour = isSea ? farSea(ray, range) : skyBehind(ray);
    colour = isEyeUnderwater() ? fromUnderwater(colour, ray, range) : throughMist(colour, ray, range, 0.0);

    // A pixel of cloud has the cloud's range, so that the temporal pass moves it with the cloud.
    const float kFaintCloud = 0.05, kIntoClouds = 300.0;
    if (cloudBefore(ray, range).a > kFaintCloud) range = crossClouds(ray).entry + kIntoClouds;
    fragment = toScreen(colour, range, WET);
    if (overlay == OVERLAY_HOLES) fragment.rgb = kMagenta;
}
