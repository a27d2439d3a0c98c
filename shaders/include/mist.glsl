// What floats low in the air: mist in the valleys, and the dust that shows shafts of light.

// The share of a ray that the light reaches, out to `range`.
float litAlong(vec3 ray, float range, int steps, bool underClouds) {
    float lit = 0.0;
    for (int i = 0; i < steps; ++i) {
        float along = range * (float(i) + pixelDither()) / float(steps);
        lit += airLitAt(ray * along, along) * (underClouds ? pastClouds(ray * along) : 1.0);
    }
    return steps == 0 ? 1.0 : lit / float(max(steps, 1));
}

// Droplets and dust send most of the light on, close to the way that it was going.
float forwardScatter(vec3 ray) {
    const float kForwards = 0.62;
    float spread = 1.0 + kForwards * kForwards - 2.0 * kForwards * dot(ray, toLightSource);
    return (1.0 - kForwards * kForwards) * 0.25 * inversesqrt(spread) / spread;
}

// Mist fills the land to a little over its mean height, `around`, and thickens downwards. This returns how many blocks
// of the thickest mist would equal that on a path which starts at `altitude`, climbs by `rise` for each block, and is
// `blocks` long.
float mistOnTheWay(float around, float altitude, float rise, float blocks) {
    const float kOverTheMean = 8.0, kThickening = 200.0;
    float depth = around + kOverTheMean - altitude;
    return meanSaturated(depth / kThickening, (depth - rise * blocks) / kThickening) * blocks;
}

// Adds mist and shafts of light. `around` is the land's mean height at the place `range` along the ray. The mist is
// known only near there, and near the eye.
vec3 throughOpenAir(vec3 colour, vec3 ray, float range, float around) {
    const float kKnownWithin = 900.0, kExtinction = 0.0008, kThickest = 0.92;
    const float kShaftSight = 3500.0, kDust = 0.045, kSunOnMist = 0.13, kSkyOnMist = 0.75, kInShade = 0.4, kHalo = 0.3;
    float each = min(range / 2.0, kKnownWithin);
    float blocks = mistOnTheWay(eyeAround, eye.y, ray.y, each) +
                   mistOnTheWay(around, eye.y + ray.y * range, -ray.y, each) * (1.0 - fadeAt(ray, range));
    float seen = eye.y > kCloudBase ? 1.0 - cloudBefore(ray, range).a : eyeDaylight;
    float thick = kThickest * (1.0 - exp(-blocks * kExtinction * mist)) * seen;
    float sight = min(range, kShaftSight);
    float lit = lowSun() + mist > 0.0 ? litAlong(ray, sight, SHAFT_STEPS / 2, true) : 1.0;
    float forwards = forwardScatter(ray);
    vec3 fromSun = cloudLightColour * mix(kInShade, 1.0, lit) * (kSunOnMist + forwards * kHalo);
    colour = mix(colour, ambientColour * kSkyOnMist + fromSun, thick);
    return colour + lightColour * forwards * lit * lowSun() * kDust * seen * sight / kShaftSight;
}

// The air of a forest is damp, so that each trunk stands out from those behind it, and shafts of light show close by.
vec3 throughForestAir(vec3 colour, vec3 ray, float range) {
    const float kDampSight = 70.0, kDampest = 0.13;
    const vec3 kDampTint = vec3(0.42, 0.56, 0.46);
    colour = mix(colour, ambientColour * kDampTint, kDampest * eyeShelter * eyeDaylight * min(range / kDampSight, 1.0));
#if SHAFT_STEPS > 0
    const float kNearSight = 36.0, kDampAir = 0.1, kAllRound = 0.22, kAtNoon = 0.6;
    const vec3 kThroughLeaves = vec3(1.0, 0.92, 0.62);
    float near = min(range, kNearSight);
    if (eyeShelter > 0.0)
        colour += lightColour * kThroughLeaves * (forwardScatter(ray) + kAllRound) *
                  litAlong(ray, near, SHAFT_STEPS * 2, false) * kDampAir * (kAtNoon + lowSun() + mist) * eyeShelter *
                  eyeDaylight * near / kNearSight;
#endif
    return colour;
}

vec3 throughMist(vec3 colour, vec3 ray, float range, float around) {
    return throughForestAir(throughOpenAir(colour, ray, range, around), ray, range);
}
