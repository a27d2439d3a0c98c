// Shades water. Water has no mesh: each pixel of what lies beyond its surface works out the water in front of itself.
// So levels of detail leave no seam in it, and it cannot z-fight with the shore. Start at `waterOver`.
//
// A constant called "repeats" says how often the noise volume repeats within NOISE_PERIOD blocks. Ranges and sizes are
// in blocks. `footprint` is how many blocks wide a pixel is.

uniform sampler2D reflectionPicture;

const vec3 kAbsorption = vec3(0.19, 0.062, 0.052);  // For each block of water.

struct Water {
    float cover;  // How much of the ground it hides: 0 where there is no water, and under 1 for a painted river.
    float level;
    float depth;
    vec2 flow;    // Its velocity, which is 1 long in a torrent.
    float foam;   // A half in rapids, and 1 on a waterfall.
    float banks;  // How high the land around stands over it.
};

const Water kNoWater = Water(0.0, 0.0, 0.0, vec2(0.0), 0.0, 0.0);

// 0 for still water, and 1 for any that clearly flows.
float running(Water water) {
    const float kClearFlow = 0.25;
    return saturate(length(water.flow) / kClearFlow);
}

bool atSeaLevel(Water water) { return water.level <= 0.0; }

bool isEyeUnderwater() { return WET && eye.y < eyeWaterLevel + kSeaLevel && !mirrored; }

// The colour of water that is too deep for its bed to show.
vec3 deepWaterColour() {
    const vec3 kScattered = vec3(0.008, 0.052, 0.085);
    const float kSunShare = 0.55;
    return kScattered * (ambientColour + lightColour * toLightSource.y * kSunShare);
}

// How far the ray goes from the eye before it is at that height.
float rangeToLevel(float level, vec3 ray) {
    const float kLeastSlope = 1e-6;  // Keeps a level ray from dividing by 0.
    return (level - eye.y) / (ray.y < 0.0 ? min(ray.y, -kLeastSlope) : max(ray.y, kLeastSlope));
}

// Waves

// Two noises around 0, carried along by a flow map. A single copy would stretch without end, so two copies are
// cross-faded, and each starts afresh while it is hidden.
vec2 driftingNoise(vec2 place, vec2 repeats, float slice, vec2 flow) {
    const float kStillFlowSquared = 1e-4;  // Slower water needs only one fetch.
    const float kCyclesPerSecond = 1.0;
    const float kDriftPerCycle = 3.2;
    if (dot(flow, flow) < kStillFlowSquared) return noiseAt(vec3(place * repeats / NOISE_PERIOD, slice)).gb - 0.5;

    vec2 ages = fract(seconds * kCyclesPerSecond + vec2(0.0, 0.5)) - 0.5;  // Half a cycle apart.
    vec2 first = noiseAt(vec3((place - flow * kDriftPerCycle * ages.x) * repeats / NOISE_PERIOD, slice)).gb;
    vec2 second = noiseAt(vec3((place - flow * kDriftPerCycle * ages.y) * repeats / NOISE_PERIOD, slice)).gb;
    return mix(first, second, abs(ages.x) * 2.0) - 0.5;
}

// The slope of the small ripples. Those smaller than a pixel would only sparkle, so they flatten with distance.
vec2 rippleTilt(vec2 place, vec2 flow, float footprint) {
    const vec2 kRepeats = vec2(2048.0, 3072.0);
    const float kChangePerSecond = 0.09, kSteepness = 0.42, kRippleSize = 0.5;
    vec2 ripple = driftingNoise(place, kRepeats, seconds * kChangePerSecond, flow);
    return ripple * kSteepness * (1.0 + length(flow)) / (1.0 + squared(footprint / kRippleSize));
}

// The slope of the long swell, which flattens more slowly.
vec2 swellTilt(vec2 place, float footprint) {
    const vec2 kRepeats = vec2(192.0, 384.0);
    const float kChangePerSecond = 0.02, kSteepness = 0.17, kFlattening = 0.35;
    vec2 swell = noiseAt(vec3(place / NOISE_PERIOD * kRepeats, seconds * kChangePerSecond)).bg - 0.5;
    return swell * kSteepness / (1.0 + footprint * kFlattening);
}

vec3 waveNormal(vec3 ray, float range, vec2 flow) {
    const float kFlattestRay = 0.01;
    vec2 place = eye.xz + ray.xz * range;
    float footprint = range * pixelAngle / sqrt(max(abs(ray.y), kFlattestRay));
    vec2 tilt = rippleTilt(place, flow, footprint);
#if QUALITY >= QUALITY_MEDIUM
    tilt += swellTilt(place, footprint);
#endif
    return normalize(vec3(tilt.x, 1.0, tilt.y));
}

// A noise around 0, for the patches where the wind ruffles distant water more, or less.
float windOn(vec3 ray, float range) {
    const vec2 kTexelSize = vec2(16.0, 8.0);
    const vec2 kFadesInOver = vec2(300.0, 1500.0);
    vec2 texel = (eye.xz + ray.xz * range) / kTexelSize + pixelDither();
    return (patternAt(texel, kGrainLayer).b - 0.5) * ramp(kFadesInOver, range);
}

// Reflection

const float kValleyWidth = 330.0;  // The banks are taken to be this far from the water.

// A reflection that needs no picture: the sky, and low down a dark band for the land around the water.
vec3 guessedReflection(vec3 bounce, Water water, float range, float farRiver) {
    const float kLowestSeaSkyline = 1e-3, kLowestInlandSkyline = 0.15, kHighestSkyline = 0.42;  // As slopes.
    const float kSkylineFadesFrom = 0.3;  // The share of its height at which the land starts to give way to sky.
    const float kLandOpacity = 0.88;
    const vec3 kLandAlbedo = vec3(0.045, 0.075, 0.05);
    const vec2 kLandFadesOver = vec2(2000.0, 5000.0);  // Further off, the bed is too coarse to say what is around it.
    float lowest = atSeaLevel(water) ? kLowestSeaSkyline : kLowestInlandSkyline;
    float skyline = clamp(water.banks / kValleyWidth, lowest, kHighestSkyline);
    float underSkyline = 1.0 - smoothstep(kSkylineFadesFrom * skyline, skyline, bounce.y);
    float land = kLandOpacity * underSkyline * (1.0 - farRiver) * (1.0 - ramp(kLandFadesOver, range));
    return mix(skyColour(bounce), kLandAlbedo * (ambientColour + lightColour * toLightSource.y), land);
}

// 1 on distant open sea, where waves that are too small to see blur the reflection.
float seaRoughness(Water water, float range) {
    const vec2 kRoughensOver = vec2(300.0, 3500.0);
    return atSeaLevel(water) ? ramp(kRoughensOver, range) * (1.0 - saturate(water.banks / kValleyWidth)) : 0.0;
}

// How well the reflection picture suits this water. The picture is drawn for one level. Water at another level sees
// the same things a little shifted, so it may use the picture while the shift is small.
float pictureWeight(Water water, float roughness) {
    const vec2 kTooShifted = vec2(0.25, 0.8);  // The difference of the levels, as a share of the eye's height.
    const float kLeastEyeHeight = 14.0;
    const float kLostOnRoughSea = 0.5;
    float shift = abs(water.level - mirrorLevel) / (abs(eye.y - mirrorLevel) + kLeastEyeHeight);
    return (1.0 - ramp(kTooShifted, shift)) * (1.0 - kLostOnRoughSea * roughness);
}

// Reads the reflection picture, distorted by the waves. It is only ever read below this pixel: past the far shore the
// picture looks through the land, and its shore is a coarser one.
vec3 pictureReflection(vec3 normal, Water water, float roughness) {
    const vec2 kWobble = vec2(0.025, 0.055);  // As shares of the picture,
    const float kSmear = 0.018;               // as is this.
    const float kCalmWithinDepth = 8.0;
    const float kPixelsClearOfShore = 3.5;
    vec2 wobble = normal.xz * kWobble * saturate(water.depth / kCalmWithinDepth);
    wobble.y = -abs(wobble.y) - kSmear * roughness * pixelDither();
    vec2 place = (gl_FragCoord.xy - vec2(0.0, kPixelsClearOfShore)) * pixelSize + wobble;
    return unpackLight(textureLod(reflectionPicture, place, 0.0)).rgb;
}

vec3 reflected(vec3 ray, vec3 normal, Water water, float range, float farRiver) {
    vec3 bounce = reflect(ray, normal);
    bounce.y = abs(bounce.y);
    vec3 guess = guessedReflection(bounce, water, range, farRiver);
#if QUALITY >= QUALITY_HIGH
    float roughness = seaRoughness(water, range);
    vec3 seen = pictureReflection(normal, water, roughness);
    return mirrored ? guess : mix(guess, seen, pictureWeight(water, roughness) * (1.0 - farRiver));
#else
    return guess;
#endif
}

// The share of the light that the surface reflects, by Schlick's approximation of the Fresnel term. It weakens in the
// shallows, to soften the shore.
float reflectance(vec3 ray, vec3 normal, float depth) {
    const float kHeadOn = 0.04, kGainWhenGrazing = 0.8, kSchlickPower = 5.0;
    const float kShareAtShore = 0.3, kGainPerDepth = 1.5;
    float grazing = 1.0 - saturate(abs(dot(ray, normal)));
    float fresnel = kHeadOn + kGainWhenGrazing * pow(grazing, kSchlickPower);
    return fresnel * saturate(depth * kGainPerDepth + kShareAtShore);
}

// The sun's highlight, by Blinn and Phong. Far off, waves are too small to see, and spread it into a path.
float glitter(vec3 ray, vec3 normal, float range) {
    const float kNearShininess = 900.0, kFarShininess = 90.0;
    const float kFarStrength = 0.45;
    const float kWaveSize = 1.2;
    float nearness = 1.0 / (1.0 + range * pixelAngle / kWaveSize);
    float shininess = kFarShininess * pow(kNearShininess / kFarShininess, nearness);
    float alignment = saturate(dot(normalize(toLightSource - ray), normal));
    return pow(alignment, shininess) * mix(kFarStrength, 1.0, squared(nearness));
}

// The bed, and foam

// The bed's colour after the light has gone down to it and come back at a slant.
vec3 bedThroughWater(vec3 bed, float depth, vec3 ray, float daylight) {
    const float kLeastDepth = 0.8;   // So that even the shallowest water has some colour.
    const float kSlantShare = 0.55;  // How much the way back to the eye counts.
    const float kFlattestRay = 0.16;
    const vec3 kMoonlitTint = vec3(0.4, 0.65, 1.0);
    const float kColourLostAtNight = 0.7;
    vec3 clear = exp(-kAbsorption * (depth + kLeastDepth) * (1.0 + kSlantShare / max(-ray.y, kFlattestRay)));
    vec3 colour = mix(deepWaterColour() * daylight, bed, clear);
    return mix(colour, colour.g * kMoonlitTint, night * daylight * kColourLostAtNight);
}

// How much of the water foam hides. Close up, `noise` breaks it into flecks; `sharpness` is 0 where they are too small.
float foamCover(float foam, float noise, float sharpness) {
    const float kRaggedness = 2.4;
    const float kRaggedOnset = 3.0;   // Flecks appear this much faster than the foam itself grows,
    const float kRaggedUntil = 1.45;  // and would close up at this much foam.
    const vec2 kFleckEdge = vec2(0.35, 0.95);
    float ragged = noise * kRaggedness * min(foam * kRaggedOnset, 1.0) * (kRaggedUntil - foam);
    return mix(squared(foam), ramp(kFleckEdge, foam + ragged), sharpness);
}

// Adds white water: flecks that ride the rapids, and streaks that pour down a waterfall.
vec3 withFoam(vec3 colour, Water water, vec3 ray, float range, float sunlit) {
    const vec2 kRepeats = vec2(4096.0);
    const float kStreakHeight = 22.0, kStreaksPerSecond = 0.5, kStreakContrast = 0.9;
    const float kFleckSize = 0.6;
    const float kSunOnThickFoam = 0.6;  // Thick foam catches the sun at any height. Thin foam lies flat.
    const vec3 kFoamAlbedo = vec3(0.62, 0.68, 0.7);
    vec3 place = eye + ray * range;
    vec2 noise = driftingNoise(place.xz, kRepeats, place.y / kStreakHeight + seconds * kStreaksPerSecond, water.flow);
    float sharpness = 1.0 / (1.0 + squared(range * pixelAngle / kFleckSize));
    vec3 light = ambientColour + lightColour * sunlit * mix(toLightSource.y, kSunOnThickFoam, water.foam);
    vec3 white = kFoamAlbedo * light * varied(noise.y + 0.5, kStreakContrast * sharpness);
    return mix(colour, white, foamCover(water.foam, noise.x, sharpness));
}

// The whole

// 1 on a distant river. That is a thread a pixel wide, which shows only if it has the brightness of the sky.
float farRiverShare(Water water, float range) {
    const vec2 kFarRiver = vec2(200.0, 1800.0);
    return ramp(kFarRiver, range) * running(water);
}

// The depth to add to water that is seen from afar and low down, where shallows would be a bright line along the shore.
float grazingDepth(vec3 ray, float range) {
    const float kDepthPerRange = 0.006, kMostDepth = 5.0;
    return min(range * kDepthPerRange, kMostDepth) * squared(squared(1.0 + min(ray.y, 0.0)));
}

// Water as it is seen from above. Its surface is `range` away, and the lit ground under it has the colour `bed`.
// `sunlit` and `daylight` say how much of the sun and of the sky reach it.
vec3 waterOver(vec3 bed, Water water, vec3 ray, float range, float sunlit, float daylight) {
    const float kFarRiverReflectance = 0.62;
    const float kWindOnReflectance = 0.45, kWindOnGlint = 2.6;
    const float kSiltDepth = 1.0, kFarSiltDepth = 5.0;  // A river is as murky as still water this much deeper.
    const float kLeastGlint = 0.12, kGlintPerReflectance = 4.0;

    // Shape the surface.
    vec3 normal = waveNormal(ray, range, water.flow);
    float farRiver = farRiverShare(water, range);
    float wind = windOn(ray, range);
    water.depth += grazingDepth(ray, range);

    // Work out how much it reflects.
    float mirror = max(reflectance(ray, normal, water.depth), kFarRiverReflectance * farRiver);
    mirror *= 1.0 - wind * kWindOnReflectance;
    float glint = glitter(ray, normal, range) * sunlit * max(1.0 + wind * kWindOnGlint, 0.0);

    // Mix the bed with the reflection, and lay the sun's glint and the foam on top.
    float murkyDepth = water.depth + kSiltDepth * running(water) + kFarSiltDepth * farRiver;
    vec3 fromBelow = bedThroughWater(bed, murkyDepth, ray, daylight);
    vec3 fromAbove = reflected(ray, normal, water, range, farRiver) * daylight;
    vec3 colour = mix(fromBelow, fromAbove, mirror);
    colour += lightColour * glint * (kLeastGlint + kGlintPerReflectance * mirror);
    return water.foam > 0.0 ? withFoam(colour, water, ray, range, sunlit) : colour;
}

const float kMurkiness = 0.012;  // The share of the light that each block of water scatters, for an eye under it.

// The colour that everything fades into under water. It is darker the deeper the eye is, and brighter overhead.
vec3 murkColour(vec3 ray) {
    const vec3 kMurkTint = vec3(2.0, 3.0, 2.2);
    const float kGainOverhead = 0.7;
    return deepWaterColour() * kMurkTint * exp((eye.y - eyeWaterLevel) * kMurkiness) * (1.0 + kGainOverhead * ray.y) *
           eyeDaylight;
}

// What an eye under water sees of `colour`, which lies `range` blocks along the ray, in the water or out of it.
vec3 fromUnderwater(vec3 colour, vec3 ray, float range) {
    const vec2 kCriticalCosine = vec2(0.5, 0.72);  // Past the critical angle, the surface reflects only more water.
    const float kSurfaceSheen = 1.5;
    const float kAbsorptionShare = 0.25;
    vec3 murk = murkColour(ray);
    float toSurface = rangeToLevel(eyeWaterLevel + kSeaLevel, ray);
    if (ray.y > 0.0 && toSurface < range) {
        range = toSurface;
        float seenThrough = ramp(kCriticalCosine, dot(ray, waveNormal(ray, range, vec2(0.0))));
        colour = mix(murk * kSurfaceSheen, colour, seenThrough);
    }
    return mix(murk, colour, exp(-range * (kAbsorption * kAbsorptionShare + kMurkiness)));
}
