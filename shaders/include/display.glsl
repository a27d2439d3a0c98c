// The way from linear light to the screen.

vec3 filmCurve(vec3 light) {
    const float kToe = 0.02, kExposure = 1.03;
    return 1.0 - exp(-kExposure * light * light / (light + kToe));
}

vec3 toSrgb(vec3 linear) {
    return mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
}

// The reflection stays linear, to be lit again. For `range` and `restless`, see packRange.
vec4 toScreen(vec3 light, float range, bool restless) {
    const float kUnderTrees = 1.45;  // The eye opens in the shade.
    float dither = FLOAT_TARGETS == 1 ? 0.0 : (pixelDither() - 0.5) / 255.0;
    float exposure = mix(1.0, kUnderTrees, eyeShelter * eyeDaylight);
    return mirrored ? packLight(vec4(light, 1.0)) : vec4(toSrgb(filmCurve(light * exposure)) + dither, packRange(range, restless));
}
