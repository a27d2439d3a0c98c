// In [0, 1): unlike that of the pixels around, and of this one in the frames before. Their mean hides the steps.
float pixelDither() { return fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)) + ditherShift); }
