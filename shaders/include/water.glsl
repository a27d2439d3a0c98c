// Water has no mesh: whatever is drawn beyond its surface works out the water in front of itself. So levels of detail
// leave no seam in it, and it has nothing to fight for depth.

uniform sampler2D reflectionPicture;

const vec3 kAbsorption = vec3(0.19, 0.062, 0.052);  // For each block of water.

struct Water {
    float cover;  // 0 where there is none.
    float level;
    float depth;
    vec2 flow;   // Up to 1 long, in a torrent.
    float foam;  // A half in rapids, and 1 on a fall.
    float banks;  // How high the land around stands over it.
};

const Water kNoWater = Water(0.0, 0.0, 0.0, vec2(0.0), 0.0, 0.0);

// 0 for still water, and 1 for any that clearly flows.
float running(Water water) { return saturate(length(water.flow) * 4.0); }

bool isEyeUnderwater() { return WET && eye.y < eyeWaterLevel + kSeaLevel && !mirrored; }

vec3 deepWaterColour() {
    const vec3 kScattered = vec3(0.008, 0.052, 0.085);
    const float kSunShare = 0.55;
    return kScattered * (ambientColour + lightColour * toLightSource.y * kSunShare);
}

float rangeToLevel(float level, vec3 ray) {
    return (level - eye.y) / (ray.y < 0.0 ? min(ray.y, -1e-6) : max(ray.y, 1e-6));
}

// Two noises around 0, carried along by a flow. One copy would stretch without end, so two take turns to start afresh.
vec2 driftingNoise(vec2 place, vec2 repeats, float slice, vec2 flow) {
    const float kTurnsPerSecond = 1.0, kDrift = 3.2;  // Blocks in a turn.
    if (dot(flow, flow) < 1e-4) return noiseAt(vec3(place * repeats / NOISE_PERIOD, slice)).gb - 0.5;
    vec2 ages = fract(seconds * kTurnsPerSecond + vec2(0.0, 0.5)) - 0.5;
    vec2 first = noiseAt(vec3((place - flow * kDrift * ages.x) * repeats / NOISE_PERIOD, slice)).gb;
    vec2 second = noiseAt(vec3((place - flow * kDrift * ages.y) * repeats / NOISE_PERIOD, slice)).gb;
    return mix(first, second, abs(ages.x) * 2.0) - 0.5;
}

// Waves smaller than a pixel would only sparkle, so each kind flattens as a pixel's footprint grows.
vec3 rippleNormal(vec3 ray, float range, vec2 flow) {
    const vec2 kRippleRepeats = vec2(2048.0, 3072.0);
    const float kRippleChange = 0.09, kRippleTilt = 0.42, kRippleSize = 0.5;
    vec2 place = eye.xz + ray.xz * range;
    float footprint = range * pixelAngle / sqrt(max(abs(ray.y), 0.01));
    vec2 ripple = driftingNoise(place, kRippleRepeats, seconds * kRippleChange, flow);
    vec2 tilt = ripple * kRippleTilt * (1.0 + length(flow)) / (1.0 + squared(footprint / kRippleSize));
#if QUALITY >= QUALITY_MEDIUM
    const vec2 kSwellRepeats = vec2(192.0, 384.0);
    const float kSwellChange = 0.02, kSwellTilt = 0.17, kSwellFlattening = 0.35;
    vec2 swell = noiseAt(vec3(place / NOISE_PERIOD * kSwellRepeats, seconds * kSwellChange)).bg - 0.5;
    tilt += swell * kSwellTilt / (1.0 + footprint * kSwellFlattening);
#endif
    return normalize(vec3(tilt.x, 1.0, tilt.y));
}

const float kValleyWidth = 330.0;

// The sky, and low down the land around the water.
vec3 guessedReflection(vec3 bounce, Water water, float range, float remote) {
    const float kLowestSides = 0.15, kSteepestSides = 0.42, kLandShare = 0.88;
    const vec3 kLand = vec3(0.045, 0.075, 0.05);
    const vec2 kOpenWater = vec2(2000.0, 5000.0);  // Further off, the bed is too coarse to say what is around it.
    float skyline = clamp(water.banks / kValleyWidth, water.level > 0.0 ? kLowestSides : 1e-3, kSteepestSides);
    float hemmedIn = kLandShare * (1.0 - smoothstep(0.3 * skyline, skyline, bounce.y)) * (1.0 - remote) *
                     (1.0 - ramp(kOpenWater, range));
    return mix(skyColour(bounce), kLand * (ambientColour + lightColour * toLightSource.y), hemmedIn);
}

// The picture is drawn for one level. Water at another sees the same things a little shifted, so it may borrow the
// picture while the shift is small.
vec3 reflected(vec3 bounce, vec3 normal, Water water, float range, float remote) {
    vec3 guess = guessedReflection(bounce, water, range, remote);
#if QUALITY >= QUALITY_HIGH
    const vec2 kWobble = vec2(0.025, 0.055);  // Of the picture.
    const vec2 kTooFarOff = vec2(0.25, 0.8);
    const float kAlwaysNear = 14.0, kCalmShallows = 8.0;
    float trust = 1.0 - ramp(kTooFarOff, abs(water.level - mirrorLevel) / (abs(eye.y - mirrorLevel) + kAlwaysNear));
    // Past the far shore the mirror looks through the land, and its shore is a coarser one. So look only this side of it.
    const float kClearOfShore = 3.5;  // In pixels.
    vec2 wobble = normal.xz * kWobble * saturate(water.depth / kCalmShallows);
    // Waves that are too small to see smear it instead, and the sea has more of those.
    const float kSmear = 0.018, kLostAtSea = 0.5;
    const vec2 kRoughens = vec2(300.0, 3500.0);
    float rough = water.level > 0.0 ? 0.0 : ramp(kRoughens, range) * (1.0 - saturate(water.banks / kValleyWidth));
    trust *= 1.0 - kLostAtSea * rough;
    wobble.y = -abs(wobble.y) - kSmear * rough * pixelDither();
    vec2 place = (gl_FragCoord.xy - vec2(0.0, kClearOfShore)) * pixelSize + wobble;
    vec3 seen = unpackLight(textureLod(reflectionPicture, place, 0.0)).rgb;
    return mirrored ? guess : mix(guess, seen, trust * (1.0 - remote));
#else
    return guess;
#endif
}

// Light goes down to the bed and comes back at a slant. Even the shallowest water has some colour.
vec3 bedThroughWater(vec3 bed, float depth, vec3 ray, float daylight) {
    const float kLeastDepth = 0.8, kSlantShare = 0.55, kFlattestRay = 0.16, kColourBlind = 0.7;
    const vec3 kByMoonlight = vec3(0.4, 0.65, 1.0);
    vec3 clear = exp(-kAbsorption * (depth + kLeastDepth) * (1.0 + kSlantShare / max(-ray.y, kFlattestRay)));
    vec3 colour = mix(deepWaterColour() * daylight, bed, clear);
    return mix(colour, colour.g * kByMoonlight, night * daylight * kColourBlind);
}

// Schlick's Fresnel term. It weakens in the shallows, to soften the shore.
float reflectance(vec3 ray, vec3 normal, float depth) {
    const float kHeadOn = 0.04, kGrazing = 0.8, kAtShore = 0.3, kGainWithDepth = 1.5;
    float grazing = 1.0 - saturate(abs(dot(ray, normal)));
    return (kHeadOn + kGrazing * pow(grazing, 5.0)) * saturate(depth * kGainWithDepth + kAtShore);
}

// Around 0: patches where it ruffles far water more, or less.
float windOn(vec3 ray, float range) {
    const vec2 kTexel = vec2(16.0, 8.0), kShows = vec2(300.0, 1500.0);
    return (patternAt((eye.xz + ray.xz * range) / kTexel + pixelDither(), kGrainLayer).b - 0.5) * ramp(kShows, range);
}

// Far off, waves are too small to see, and spread the sun into a path.
float glitter(vec3 ray, vec3 normal, float range) {
    const float kNearTightness = 900.0, kFarTightness = 90.0, kFarStrength = 0.45, kWaveSize = 1.2;
    float sharp = 1.0 / (1.0 + range * pixelAngle / kWaveSize);
    return pow(saturate(dot(normalize(toLightSource - ray), normal)), kFarTightness * pow(kNearTightness / kFarTightness, sharp)) *
           mix(kFarStrength, 1.0, squared(sharp));
}

// White water: flecks that ride the rapids, and streaks that pour down a fall.
vec3 withFoam(vec3 colour, Water water, vec3 ray, float range, float sunlit) {
    const vec2 kRepeats = vec2(4096.0);
    const float kStreakHeight = 22.0, kPouring = 0.5, kRaggedness = 2.4, kFleckSize = 0.6;
    const float kFrayOnset = 3.0, kFrayEnds = 1.45, kSunOnSpray = 0.6, kStreakContrast = 0.9;
    const vec2 kFleckEdge = vec2(0.35, 0.95);
    const vec3 kWhite = vec3(0.62, 0.68, 0.7);
    vec3 place = eye + ray * range;
    vec2 noise = driftingNoise(place.xz, kRepeats, place.y / kStreakHeight + seconds * kPouring, water.flow);
    float sharpness = 1.0 / (1.0 + squared(range * pixelAngle / kFleckSize));
    float fray = noise.x * kRaggedness * min(water.foam * kFrayOnset, 1.0) * (kFrayEnds - water.foam);
    float ragged = smoothstep(kFleckEdge.x, kFleckEdge.y, water.foam + fray);
    vec3 light = ambientColour + lightColour * sunlit * mix(toLightSource.y, kSunOnSpray, water.foam);
    vec3 white = kWhite * light * varied(noise.y + 0.5, kStreakContrast * sharpness);
    return mix(colour, white, mix(squared(water.foam), ragged, sharpness));
}

// Seen from above: `bed` lies under it, and its surface `range` away. `sunlit` and `daylight` say how open that is.
vec3 waterOver(vec3 bed, Water water, vec3 ray, float range, float sunlit, float daylight) {
    const float kLeastGlint = 0.12, kGlint = 4.0, kRuffling = 0.45, kSparkling = 2.6;
    const float kSilt = 1.0;  // A river is as murky as still water this much deeper.
    vec3 normal = rippleNormal(ray, range, water.flow);
    vec3 bounce = reflect(ray, normal);
    bounce.y = abs(bounce.y);
    // A far river is a thread a pixel wide, which shows only if it has the brightness of the sky.
    const vec2 kFarRiver = vec2(200.0, 1800.0);
    const float kFarMirror = 0.62, kFarSilt = 5.0;
    float remote = ramp(kFarRiver, range) * running(water);
    // Seen from afar and low down, shallows would be a bright line along the shore.
    const float kDeepening = 0.006, kMostDeepening = 5.0;
    water.depth += min(range * kDeepening, kMostDeepening) * squared(squared(1.0 + min(ray.y, 0.0)));
    float mirror = max(reflectance(ray, normal, water.depth), kFarMirror * remote);
    float wind = windOn(ray, range);
    mirror *= 1.0 - wind * kRuffling;
    float glint = glitter(ray, normal, range) * sunlit * max(1.0 + wind * kSparkling, 0.0);
    vec3 fromBelow = bedThroughWater(bed, water.depth + kSilt * running(water) + kFarSilt * remote, ray, daylight);
    vec3 fromAbove = reflected(bounce, normal, water, range, remote) * daylight;
    vec3 colour = mix(fromBelow, fromAbove, mirror) + lightColour * glint * (kLeastGlint + kGlint * mirror);
    return water.foam > 0.0 ? withFoam(colour, water, ray, range, sunlit) : colour;
}

// Seen from below: `colour` lies `range` blocks along the ray, in the water or out of it.
vec3 fromUnderwater(vec3 colour, vec3 ray, float range) {
    const vec3 kMurkTint = vec3(2.0, 3.0, 2.2);
    const float kMurkiness = 0.012, kBrighterAbove = 0.7, kAbsorbedShare = 0.25;
    vec3 murk = deepWaterColour() * kMurkTint * exp((eye.y - eyeWaterLevel) * kMurkiness) *
                (1.0 + kBrighterAbove * ray.y) * eyeDaylight;
    float toSurface = rangeToLevel(eyeWaterLevel + kSeaLevel, ray);
    if (ray.y > 0.0 && toSurface < range) {
        // Past the critical angle the surface is a mirror, and shows only more water.
        const vec2 kCriticalCosine = vec2(0.5, 0.72);
        const float kSheen = 1.5;
        range = toSurface;
        colour = mix(murk * kSheen, colour, ramp(kCriticalCosine, dot(ray, rippleNormal(ray, range, vec2(0.0)))));
    }
    return mix(murk, colour, exp(-range * (kAbsorption * kAbsorbedShare + kMurkiness)));
}
