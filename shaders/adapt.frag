// How far the eye would open, if it looked at this picture for long. It draws one pixel, from those of tally.frag.
#include "frame.glsl"
#include "opening.glsl"

uniform sampler2D newPicture;
out vec4 fragment;

// The greys that a quarter, and a half, of the picture is darker than.
vec2 quartiles() {
    const vec2 kShares = vec2(0.25, 0.5);
    vec2 greys = vec2(0.0);
    float before = 0.0;
    for (int column = 0; column < TALLY_COLUMNS; ++column) {
        vec4 darker = vec4(0.0);
        for (int row = 0; row < TALLY_ROWS; ++row) darker += texelFetch(newPicture, ivec2(column, row), 0) / float(TALLY_ROWS);
        for (int i = 0; i < 4; ++i) {
            greys += clamp((kShares - before) / max(darker[i] - before, 1e-4), 0.0, 1.0);
            before = darker[i];
        }
    }
    return clamp(greys / float(4 * TALLY_COLUMNS), 0.02, 0.98);
}

void main() {
    const float kEasyShade = 0.34, kEagerness = 0.55;  // It goes part of the way to showing shade as this grey,
    const vec2 kMedians = vec2(97.0, 152.0) / 255.0;    // and all the way to a median between these.
    const vec2 kLimits = vec2(0.2, 4.5);
    vec2 greys = quartiles();
    float wanted = max(pow(oddsOf(kEasyShade) / oddsOf(greys.x), kEagerness), 1.0);
    float opening = clamp(wanted, oddsOf(kMedians.x) / oddsOf(greys.y), oddsOf(kMedians.y) / oddsOf(greys.y));
    fragment = vec4(packOpening(pow(clamp(opening, kLimits.x, kLimits.y), eyeAdapts)));
}
