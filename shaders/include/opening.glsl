// How far the eye has opened. It multiplies the odds of each colour, c / (1 - c), so black and white stay as they are.
const float kWidestOpening = 8.0;

float oddsOf(float colour) { return colour / (1.0 - colour); }
vec3 opened(vec3 colour, float opening) { return colour * opening / (1.0 + colour * (opening - 1.0)); }

// A picture holds its logarithm, which fades evenly.
float packOpening(float opening) { return 0.5 + 0.5 * log2(opening) / log2(kWidestOpening); }
float unpackOpening(float stored) { return pow(kWidestOpening, 2.0 * stored - 1.0); }
