// Falling water, which is drawn on the wall behind it.

// The pool under a fall boils outwards.
Water churned(Water water, vec2 churn) {
    const float kWhitest = 0.85;
    water.flow += churn;
    water.foam = max(water.foam, min(length(churn), 1.0) * kWhitest);
    return water;
}

const float kFallingFoam = 0.55;  // Whiter water than this, on a wall, is a fall.

// The colour of a waterfall. It parts into strands as it drops, with `rock` showing between them, and clots of foam
// race down each.
vec3 fallOver(vec3 rock, Water water, vec3 wall, vec3 ray, float range, float sunlit) {
    const float kStrandRepeats = 1536.0, kStrandLength = 190.0, kWandering = 0.02, kStrandSize = 1.4;
    const float kClotsAcross = 14.0, kClotsDown = 3.0, kStagger = 9.0, kPouring = 51.2, kClotSize = 0.5;
    const float kMeanThickness = 0.6, kPartsBy = 9.0, kFrothsBy = 7.0, kAtLip = 0.4;
    const vec3 kParting = vec3(2.3, 0.9, 1.2), kSunOnFall = vec3(0.08, 0.22, 0.25);  // In shade, in sun, and facing it.
    const vec3 kWhite = vec3(0.86, 0.9, 0.9), kGlassy = vec3(0.2, 0.38, 0.42);
    vec3 place = eye + ray * range;
    float pixel = range * pixelAngle, fallen = water.level - place.y;
    vec2 strands =
        noiseAt(vec3(place.xz * kStrandRepeats / NOISE_PERIOD, place.y / kStrandLength + seconds * kWandering)).gb -
        0.5;
    float down = (place.y + strands.y * kStagger) * kClotsDown + seconds * kPouring;
    vec2 clots = patternAt(vec2(dot(place.xz, abs(wall.zx)) * kClotsAcross, down), kGrainLayer).rg - 0.5;
    strands /= 1.0 + squared(pixel / kStrandSize);
    clots /= 1.0 + squared(pixel / kClotSize);
    float parted = mix(kAtLip, 1.0, saturate(fallen / kPartsBy));
    float thick = kMeanThickness + dot(vec3(vec2(strands.x, clots.y) * parted, clots.x), kParting);
    vec3 light =
        ambientColour + lightColour * dot(kSunOnFall, vec3(1.0, sunlit, sunlit * max(dot(wall, toLightSource), 0.0)));
    vec3 sheet = mix(kGlassy, kWhite, saturate(thick) * saturate(kAtLip + fallen / kFrothsBy)) * light;
    return mix(rock, sheet, smoothstep(0.1, 0.7, thick));
}

// 1 within a waterfall, and 0 in the ragged wisps along its sides, which would otherwise be cut straight.
float withinFall(Hit hit) {
    const float kFraying = 5.0, kBlur = 1.2, kWispLength = 0.6, kWispsDrop = 16.0, kWispsAcross = 6.0;
    vec2 texel = vec2(hit.altitude / kWispLength + seconds * kWispsDrop, (hit.local.x + hit.local.z) * kWispsAcross);
    float wisp = patternAt(texel, kGrainLayer).r - 0.5;
    if (QUALITY < QUALITY_MEDIUM) return 1.0;
    hit.local.xz += hit.normal.zx * (wisp * kFraying + (pixelDither() - 0.5) * kBlur);
    return waterColumn(hit, 0.5).y == 0 ? 0.0 : 1.0;
}
