// Windows and crystals near the eye. It matches LampUniforms in src/viewer/render/common/uniforms.hpp.
struct Lamp {
    vec4 place;
    vec4 colour;
};

layout(std140) uniform Lamps {
    int lampCount;
    Lamp lamps[MOST_LAMPS];
};

// The light of the lamps at a place. They cast no shadows, so their reach is kept short.
vec3 lampsAt(vec3 place, vec3 normal) {
    const float kStrength = 2.2, kSizeSquared = 3.0, kWrap = 0.18;
    vec3 light = vec3(0.0);
    for (int i = 0; i < lampCount; ++i) {
        vec3 way = lamps[i].place.xyz - place;
        float rangeSquared = dot(way, way) + 1e-4;
        float facing = saturate(mix(dot(normal, way) * inversesqrt(rangeSquared), 1.0, kWrap));
        float within = squared(saturate(1.0 - rangeSquared / squared(LAMP_REACH)));
        light += lamps[i].colour.rgb * (facing * within / (rangeSquared + kSizeSquared));
    }
    return light * kStrength;
}
