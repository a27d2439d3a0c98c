// How far the eye has opened. It multiplies the odds of each colour, c / (1 - c), so black and white stay as they are.
const float kWidestOpening = 8.0;
const vec3 kGrey = vec3(0.299, 0.587, 0.114);

float oddsOf(float colour) { return colour / (1.0 - colour); }

// That flattens the middle tones, which get their contrast back.
vec3 opened(vec3 colour, vec3 opening) {
    const float kMiddle = 0.4, kContrast = 1.5;
    colour = colour * opening / (1.0 + colour * (opening - 1.0));
    float grey = dot(colour, kGrey);
    return colour + colour * (1.0 - colour) * (grey - kMiddle) * kContrast * max(1.0 - 1.0 / opening.g, 0.0);
}

// A picture holds its logarithm, which fades evenly.
float packOpening(float opening) { return 0.5 + 0.5 * log2(opening) / log2(kWidestOpening); }
float unpackOpening(float stored) { return pow(kWidestOpening, 2.0 * stored - 1.0); }
