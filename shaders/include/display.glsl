// The way from linear light to the screen.

vec3 filmCurve(vec3 light) {
    const float kToe = 0.02, kExposure = 1.03;
    return 1.0 - exp(-kExposure * light * light / (light + kToe));
}

vec3 toSrgb(vec3 linear) {
    return mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
}

// Tone-maps a pixel. The reflection stays in linear light, since the water's shader reads it. For `range` and
// `animated`, see packRange.
vec4 toScreen(vec3 light, float range, bool animated) {
    const float kUnderTrees = 1.45;  // Under trees the exposure is higher.
    float dither = FLOAT_TARGETS == 1 ? 0.0 : (pixelDither() - 0.5) / 255.0;
    float exposure = mix(1.0, kUnderTrees, eyeShelter * eyeDaylight);
    return mirrored ? packLight(vec4(light, 1.0))
                    : vec4(toSrgb(filmCurve(light * exposure)) + dither, packRange(range, animated));
}
