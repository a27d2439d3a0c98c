// The trees that are painted on a distant wood, whose voxels are too coarse to shape them.

struct Crown {
    vec3 lean;  // The tilt of the tree's surface, to be added to the slope's normal.
    float open;   // 1 at the top of a tree, and less in the gaps.
    float shade;  // A change of brightness around 0, which is the same all over one tree.
};

const float kCrownDepth = 15.0, kOpenInGaps = 0.38;
const float kTier = 2.6;  // The height of one tier of a fir's boughs, in blocks.

// A tree's radius at `under` blocks below its tip.
float crownRadius(float under, float pointed) {
    const float kConeWidening = 0.36, kDomeWidening = 2.1, kSkirts = 0.6;
    return mix(kDomeWidening * sqrt(under), kConeWidening * (under + (fract(under / kTier) - 0.5) * kTier * kSkirts),
               pointed);
}

float crownOpenness(float under, float pointed) {
    const float kAtTip = 1.1, kUnderSkirts = 0.4;
    return mix(kAtTip, kOpenInGaps, min(under / kCrownDepth, 1.0)) *
           varied(fract(under / kTier), kUnderSkirts * pointed);
}

// The ray goes down through the canopy, past a few trees, and stops at the first whose cone or dome it cuts.
Crown crownHere(Hit hit, FarLand far) {
    const float kTop = 14.0, kStride = 6.5, kUnevenness = 5.0, kTowardsEye = 0.6;
    const float kMeanOpen = 0.72, kClumpsLean = 1.1, kClumpsOpen = 0.3;
    const vec2 kTooFine = vec2(3.0, 9.0);  // In blocks to a pixel.
    float pointed = looks[hit.block].pointed, run = length(far.drift) + 0.01;
    float stride = min(kStride, kCrownDepth * run / float(CROWN_STEPS));
    vec2 ahead = far.drift / run, start = eye.xz + hit.position.xz + far.drift * (far.above - kTop);
    Crown crown = Crown(vec3(0.0), mix(kMeanOpen, kOpenInGaps, stride * float(CROWN_STEPS) / run / kCrownDepth), 0.0);
    for (int i = CROWN_STEPS; i > 0; --i) {
        float along = stride * (float(i) - 0.5) + kUnevenness * 0.5 * run;
        vec4 tree = patternAt((start + ahead * along) * CROWN_TEXELS, kCrownLayer);
        // Go to where the ray passes closest to its trunk.
        vec2 off = (tree.xy - 0.5) * (2.0 * CROWN_REACH);
        float past = clamp(dot(off, ahead), -stride, stride);
        off -= ahead * past;
        float under = max((along - past) / run - tree.z * kUnevenness, 0.0), radius = crownRadius(under, pointed);
        if (length(off) >= radius) continue;
        vec2 outward =
            (off - ahead * sqrt(max(squared(radius) - dot(off, off), 0.0)) * min(run, 1.0) * kTowardsEye) / radius;
        crown = Crown(vec3(outward.x, 0.0, outward.y), crownOpenness(under, pointed), tree.w - 0.5);
    }
    float sharp = 1.0 - ramp(kTooFine, hit.range * pixelAngle);
    return Crown(mix(vec3(far.grain.z, 0.0, far.grain.w) * kClumpsLean, crown.lean, sharp),
                 mix(kMeanOpen + far.grain.x * kClumpsOpen, crown.open, sharp), crown.shade * sharp);
}
