// Counts how much of one row of the picture is darker than each of four greys. adapt.frag adds the rows up.
#include "exposure.glsl"

uniform sampler2D newPicture;
out vec4 fragment;

void main() {
    const int kSamples = 48;
    vec4 limits = floor(gl_FragCoord.x) * 4.0 + vec4(1.0, 2.0, 3.0, 4.0);
    float row = gl_FragCoord.y / float(HISTOGRAM_ROWS);
    fragment = vec4(0.0);
    for (int i = 0; i < kSamples; ++i) {
        float grey = dot(textureLod(newPicture, vec2((float(i) + 0.5) / float(kSamples), row), 0.0).rgb, kGrey);
        fragment += clamp(limits - grey * float(4 * HISTOGRAM_COLUMNS) + 0.5, 0.0, 1.0) / float(kSamples);
    }
}
