// The exposure. It multiplies the odds of each colour, c / (1 - c), so black and white stay as they are.
const float kMostExposure = 8.0;
const vec3 kGrey = vec3(0.299, 0.587, 0.114);

float oddsOf(float colour) { return colour / (1.0 - colour); }

// Applies the exposure. That flattens the middle tones, so they are then given their contrast back.
vec3 exposed(vec3 colour, vec3 exposure) {
    const float kMiddle = 0.4, kContrast = 1.5;
    colour = colour * exposure / (1.0 + colour * (exposure - 1.0));
    float grey = dot(colour, kGrey);
    return colour + colour * (1.0 - colour) * (grey - kMiddle) * kContrast * max(1.0 - 1.0 / exposure.g, 0.0);
}

// A texture holds the exposure's logarithm, which fades evenly.
float packExposure(float exposure) { return 0.5 + 0.5 * log2(exposure) / log2(kMostExposure); }
float unpackExposure(float stored) { return pow(kMostExposure, 2.0 * stored - 1.0); }
