// Looks up the sun's shadow maps: nested squares around the eye, each four times as wide as the one before.
uniform sampler2DArrayShadow shadowMaps;

// It matches ShadowUniforms in src/viewer/render/uniforms.hpp.
layout(std140) uniform Shadows {
    mat4 toLight;
    vec4 cascades[CASCADES];  // The eye's place in each map, and 1 / its radius.
};

float sunlightAt(vec3 place, vec3 normal, float range) {
#if QUALITY == 0
    return 1.0;
#else
    float ring = max(0.5 * log2(max(range * cascades[0].w, 0.01) / 0.78), -0.99);
    int index = min(int(ceil(ring)), CASCADES - 1);
    vec4 cascade = cascades[index];
    float texel = 2.0 / (cascade.w * SHADOW_SIZE);
    vec3 point = (mat3(toLight) * (place + normal * texel * 1.2) + cascade.xyz) * cascade.w;
    point = vec3(point.xy, point.z / (1.0 + SHADOW_DEPTH * cascade.w)) * 0.5 + 0.5;
    float lit = 0.0;
    for (int i = 0; i < 4; ++i) {
        vec2 nudge = (vec2(i & 1, i >> 1) - 0.5) / SHADOW_SIZE;
        lit += 0.25 * texture(shadowMaps, vec4(point.xy + nudge, float(index), point.z));
    }
    lit = mix(lit, 1.0, smoothstep(float(CASCADES) - 1.2, float(CASCADES) - 1.0, ring));

    float climb = max(kCloudBase + 150.0 - eye.y - place.y, 0.0);
    float cover = cloudCover(eye.xz + place.xz + toLightSource.xz * climb / max(toLightSource.y, 0.2));
    return lit * (1.0 - 0.6 * smoothstep(0.0, 0.09, cover) * saturate(climb / 200.0));
#endif
}
