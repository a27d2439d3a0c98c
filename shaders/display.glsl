// The way from linear light to the screen.

vec3 filmCurve(vec3 light) {
    const float kToe = 0.026, kExposure = 1.12;
    return 1.0 - exp(-kExposure * light * light / (light + kToe));
}

vec3 toSrgb(vec3 linear) {
    return mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
}

// The reflection stays linear, to be lit again. For `range` and `restless`, see packRange.
vec4 toScreen(vec3 light, float range, bool restless) {
    float dither = (pixelDither() - 0.5) / 255.0;
    return mirrored ? packLight(vec4(light, 1.0)) : vec4(toSrgb(filmCurve(light)) + dither, packRange(range, restless));
}
