// What the terrain has left of the picture: the sky, and if WET, the farthest sea.
#include "frame.glsl"
#include "view.glsl"
#include "dither.glsl"
#include "light_picture.glsl"
#include "atmosphere.glsl"
#include "cloud_layer.glsl"
#include "backdrop.glsl"
#include "water.glsl"
#include "display.glsl"

in vec3 direction;
out vec4 fragment;

// The last stretch of sea has its bed beyond the view distance.
vec3 farSea(vec3 ray) {
    const float kOceanDepth = 500.0;
    float range = rangeToLevel(kSeaLevel, ray);
    Water ocean = Water(1.0, kSeaLevel, kOceanDepth, vec2(0.0), 0.0);
    return fromAfar(waterOver(vec3(0.0), ocean, ray, range, 1.0, 1.0), ray, range, 1.0, 1.0);
}

void main() {
    const vec3 kMagenta = vec3(1.0, 0.0, 1.0);
    vec3 ray = normalize(direction);
    vec3 colour = skyBehind(ray);
    if (isEyeUnderwater()) {
        colour = fromUnderwater(colour, ray, kSkyRange);
    } else if (WET && ray.y < 0.0 && !mirrored) {
        colour = farSea(ray);
    }
    fragment = toScreen(colour, kSkyRange, true);
    if (overlay == OVERLAY_HOLES) fragment.rgb = kMagenta;
}
