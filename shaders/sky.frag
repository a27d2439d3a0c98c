#include "frame.glsl"
#include "view.glsl"
#include "atmosphere.glsl"
#include "water.glsl"

in vec3 direction;
out vec4 fragment;

vec3 heavens(vec3 ray) {
    float sunward = dot(ray, toSun);
    vec3 lights = (glowColour + horizonColour * 0.3) * (smoothstep(0.99972, 0.99982, sunward) * 40.0 + pow(saturate(sunward), 900.0) * 1.5);
    lights += vec3(1.6, 1.7, 1.9) * night * smoothstep(0.99975, 0.99982, -sunward);
    vec3 cell = floor(ray * 160.0);
    uint hash = scramble(uvec3(ivec3(cell)));
    float star = (1.0 - smoothstep(0.04, 0.22, length(ray * 160.0 - cell - 0.5))) * step(0.93, unitOf(hash));
    return (lights + star * night * unitOf(hash >> 16) * 1.6) * smoothstep(-0.005, 0.02, ray.y);
}

void main() {
    vec3 ray = normalize(direction);
    vec3 colour = skyColour(ray) + heavens(ray);
    float range = 1e7;
    if (eye.y < kSeaLevel && !mirrored) {
        colour = fromUnderwater(underClouds(colour, ray, range), ray, range);
    } else {
        // The last stretch of sea has its bed beyond the view distance.
        if (ray.y < 0.0 && !mirrored) {
            range = rangeToSea(ray);
            colour = throughAir(waterOver(vec3(0.0), 500.0, ray, range, 1.0, 1.0), ray, range, 1.0);
        }
        colour = underClouds(colour, ray, range);
    }
    fragment = overlay == OVERLAY_HOLES ? vec4(1.0, 0.0, 1.0, 1.0) : toScreen(colour);
}
