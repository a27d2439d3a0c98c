// Marches each ray through the cloud layer. The result is premultiplied by its opacity.
#include "frame.glsl"
#include "view.glsl"
#include "atmosphere.glsl"

in vec3 direction;
out vec4 fragment;

// Flat below and heaped above, with finer noise eating at the edges.
float cloudDensity(vec3 place) {
    float height = (place.y - kCloudBase) / (kCloudTop - kCloudBase);
    vec3 churned = vec3(place.xz, place.y + seconds * 5.0) / NOISE_PERIOD;
    float wisps = textureLod(noiseVolume, churned * vec3(16.0, 16.0, 128.0), 0.0).r - 0.5;
#if QUALITY > 1
    wisps += 0.4 * (textureLod(noiseVolume, churned * vec3(48.0, 48.0, 384.0), 0.0).r - 0.5);
#endif
    float floorFade = 1.0 - saturate(height * 7.0);
    return saturate((cloudCover(place.xz) + wisps * 0.27 - 0.21 * height * height - 0.1 * floorFade * floorFade) * 14.0) *
           saturate((1.0 - height) * 6.0);
}

void main() {
    vec3 ray = normalize(direction);
    vec2 bounds = (vec2(kCloudBase, kCloudTop) - eye.y) / (abs(ray.y) < 1e-4 ? 1e-4 : ray.y);
    float entry = max(min(bounds.x, bounds.y), 0.0);
    float stride = clamp(max(bounds.x, bounds.y) - entry, 0.0, 7000.0) / float(CLOUD_STEPS);
    // An ordered dither, which the upscaling averages away, hides the steps.
    ivec2 parity = ivec2(gl_FragCoord.xy) & 1;
    float range = entry + stride * (float((parity.x ^ parity.y) * 2 + parity.y) * 0.125 + 0.3125);

    float sunward = saturate(dot(ray, toLightSource));
    vec3 sun = lightColour * (0.62 + 0.8 * pow(sunward, 10.0));
    vec4 cloud = vec4(0.0);
    float seenAt = 0.0;
    for (int i = 0; i < CLOUD_STEPS; ++i, range += stride) {
        vec3 place = eye + ray * range;
        float height = saturate((place.y - kCloudBase) / (kCloudTop - kCloudBase));
        float shade = saturate(cloudCover(place.xz + toLightSource.xz * 420.0) * 4.0 + 0.1 - height * 0.6) * 0.6 +
                      cloudDensity(place + toLightSource * 110.0) * 0.4;
        vec3 light = mix(horizonColour * 0.33 + ambientColour * 0.35 + sun * 0.07, sun + ambientColour * 0.6, exp(-3.2 * shade) * mix(0.55, 1.0, height));
        light *= 0.72 + 0.56 * textureLod(noiseVolume, place.xzy * 12.0 / NOISE_PERIOD, 0.0).r;
        float opacity = (1.0 - exp(-cloudDensity(place) * stride * 0.011)) * (1.0 - cloud.a);
        cloud += vec4(light, 1.0) * opacity;
        seenAt += range * opacity;
    }
    seenAt /= max(cloud.a, 1e-4);
    cloud.rgb = mix(skyColour(ray) * cloud.a, cloud.rgb, exp(-seenAt * 0.04e-3));
    fragment = cloud * (1.0 - smoothstep(25000.0, 70000.0, entry * length(ray.xz)));
}
