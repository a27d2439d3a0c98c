// In [0, 1): unlike that of the pixels around, and of this one in the frames before. Their mean hides the steps.
float pixelDither() { return fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)) + ditherShift); }

// A direction on a plane, which varies likewise.
vec2 ditheredWay() {
    float turn = pixelDither() * kFullTurn;
    return vec2(cos(turn), sin(turn));
}
