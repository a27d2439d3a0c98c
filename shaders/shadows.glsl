// Looks up the sun's shadow maps: nested squares around the eye, each four times as wide as the one before.
uniform sampler2DArrayShadow shadowMaps;

// It matches ShadowUniforms in src/viewer/render/uniforms.hpp.
layout(std140) uniform Shadows {
    mat4 toLight;
    vec4 cascades[CASCADES];  // The eye's place in each map, and 1 / its radius.
};

// Which map holds a range, as a number that grows by 1 from each to the next.
float ringAt(float range) {
    const float kUsableRadius = 0.78;  // The eye may be off a map's middle by the rest.
    return max(0.5 * log2(max(range * cascades[0].w, 0.01) / kUsableRadius), -0.99);
}

float pastTerrain(vec3 place, vec3 normal, float range) {
    const float kLiftInTexels = 1.2;
    const vec2 kLastFade = float(CASCADES) - vec2(1.2, 1.0);
    float ring = ringAt(range);
    int index = min(int(ceil(ring)), CASCADES - 1);
    vec4 cascade = cascades[index];
    float texel = 2.0 / (cascade.w * SHADOW_SIZE);
    vec3 point = (mat3(toLight) * (place + normal * texel * kLiftInTexels) + cascade.xyz) * cascade.w;
    point = vec3(point.xy, point.z / (1.0 + SHADOW_DEPTH * cascade.w)) * 0.5 + 0.5;
    float lit = 0.0;
    for (int i = 0; i < 4; ++i) {
        vec2 nudge = (vec2(i & 1, i >> 1) - 0.5) / SHADOW_SIZE;
        lit += 0.25 * texture(shadowMaps, vec4(point.xy + nudge, float(index), point.z));
    }
    return mix(lit, 1.0, ramp(kLastFade, ring));
}

float pastClouds(vec3 place) {
    const float kCastFrom = kCloudBase + 150.0, kFadeHeight = 200.0;
    const float kLowestLight = 0.2, kDarkest = 0.6;
    const vec2 kEdge = vec2(0.0, 0.09);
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
