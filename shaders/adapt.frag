// Works out the exposure that suits the picture. It draws one pixel, from the histogram that histogram.frag has made.
#include "frame.glsl"
#include "exposure.glsl"

uniform sampler2D newPicture;
out vec4 fragment;

// The greys that a quarter, and a half, of the picture is darker than.
vec2 quartiles() {
    const vec2 kShares = vec2(0.25, 0.5);
    vec2 greys = vec2(0.0);
    float before = 0.0;
    for (int column = 0; column < HISTOGRAM_COLUMNS; ++column) {
        vec4 darker = vec4(0.0);
        for (int row = 0; row < HISTOGRAM_ROWS; ++row)
            darker += texelFetch(newPicture, ivec2(column, row), 0) / float(HISTOGRAM_ROWS);
        for (int i = 0; i < 4; ++i) {
            greys += clamp((kShares - before) / max(darker[i] - before, 1e-4), 0.0, 1.0);
            before = darker[i];
        }
    }
    return clamp(greys / float(4 * HISTOGRAM_COLUMNS), 0.02, 0.98);
}

void main() {
    // The exposure goes part of the way to showing shade as this grey,
    const float kEasyShade = 0.34, kAdaptation = 0.55;
    const vec2 kMedians = vec2(97.0, 152.0) / 255.0;    // and all the way to a median between these.
    const vec2 kLimits = vec2(0.2, 4.5);
    vec2 greys = quartiles();
    float wanted = max(pow(oddsOf(kEasyShade) / oddsOf(greys.x), kAdaptation), 1.0);
    float exposure = clamp(wanted, oddsOf(kMedians.x) / oddsOf(greys.y), oddsOf(kMedians.y) / oddsOf(greys.y));
    fragment = vec4(packExposure(pow(clamp(exposure, kLimits.x, kLimits.y), autoExposure)));
}
