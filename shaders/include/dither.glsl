// A value in [0, 1) that differs from those of the pixels around, and from this pixel's in the frames before. Averaging
// those hides banding.
float pixelDither() { return fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)) + ditherShift); }

// A direction on a plane, which varies in the same way.
vec2 ditheredWay() {
    float turn = pixelDither() * kFullTurn;
    return vec2(cos(turn), sin(turn));
}
