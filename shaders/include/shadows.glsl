// Looks up the sun's cascaded shadow maps: nested squares around the eye, each four times as wide as the one before.
uniform sampler2DArrayShadow shadowMaps;

// It matches ShadowUniforms in src/viewer/render/common/uniforms.hpp.
layout(std140) uniform Shadows {
    mat4 toLight;
    vec4 cascades[CASCADES];  // The eye's place in each map, and 1 / its radius.
    vec4 layers[CASCADES];    // Which layer of the texture it is in.
};

// Which map holds a range, as a number that grows by 1 from each to the next.
float ringAt(float range) {
    const float kUsableRadius = 0.78;  // The eye may be off a map's middle by the rest.
    return max(0.5 * log2(max(range * cascades[0].w, 0.01) / kUsableRadius), -0.99);
}

vec3 placeInMap(int index, vec3 place) { return (mat3(toLight) * place + cascades[index].xyz) * cascades[index].w; }

// In fast flight a map may lag behind the eye, and then the next one out stands in for it.
int mapHolding(int index, vec3 place) {
    const float kEdge = 0.99;
    vec2 point = abs(placeInMap(index, place).xy);
    return max(point.x, point.y) < kEdge ? index : min(index + 1, CASCADES - 1);
}

// A place in a map, as a texture coordinate and a depth.
vec3 pointInMap(int index, vec3 place) {
    vec3 point = placeInMap(index, place);
    return vec3(point.xy, point.z / (1.0 + SHADOW_DEPTH * cascades[index].w)) * 0.5 + 0.5;
}

float airLitAt(vec3 place, float range) {
    int index = mapHolding(min(int(ceil(ringAt(range))), CASCADES - 1), place);
    vec3 point = pointInMap(index, place);
    return textureGrad(shadowMaps, vec4(point.xy, layers[index].x, point.z), vec2(0.0), vec2(0.0));
}

float litInMap(int index, vec3 place, vec3 normal) {
    const float kLiftInTexels = 1.2, kBlurInTexels = 0.7;
    float texel = 2.0 / (cascades[index].w * SHADOW_SIZE);
    vec3 point = pointInMap(index, place + normal * texel * kLiftInTexels);
    vec2 offset = ditheredWay() * kBlurInTexels / SHADOW_SIZE;
    return 0.5 * (texture(shadowMaps, vec4(point.xy + offset, layers[index].x, point.z)) +
                  texture(shadowMaps, vec4(point.xy - offset, layers[index].x, point.z)));
}

// How much of the light gets past the terrain. Over the last part of its range each map gives way to the next, pixel by
// pixel, so that no ring sweeps over the land.
float pastTerrain(vec3 place, vec3 normal, float range) {
    const float kBlend = 0.14;
    const vec2 kLastFade = float(CASCADES) - vec2(1.2, 1.0);
    float ring = ringAt(range);
    int index = min(int(ceil(ring + kBlend * pixelDither())), CASCADES - 1);
    return mix(litInMap(mapHolding(mapHolding(index, place), place), place, normal), 1.0, ramp(kLastFade, ring));
}

float pastClouds(vec3 place) {
    const float kCastFrom = kCloudBase + 150.0, kFadeHeight = 200.0;
    const float kLowestLight = 0.2, kDarkest = 0.68;
    const vec2 kEdge = vec2(0.02, 0.11);
    float climb = max(kCastFrom - eye.y - place.y, 0.0);
    float cover = cloudCover(eye.xz + place.xz + toLightSource.xz * climb / max(toLightSource.y, kLowestLight));
    return 1.0 - kDarkest * ramp(kEdge, cover) * saturate(climb / kFadeHeight);
}

// How much of the light source reaches a place, from 0 to 1.
float sunlitAt(vec3 place, vec3 normal, float range) {
#if QUALITY >= QUALITY_MEDIUM
    return pastTerrain(place, normal, range) * pastClouds(place);
#else
    return 1.0;
#endif
}
