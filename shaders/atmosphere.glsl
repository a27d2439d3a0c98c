// The sky, and the haze between the eye and the land.

// Without the sun, moon, stars and clouds. It is also the colour of the haze.
vec3 skyColour(vec3 ray) {
    const float kWideHorizon = 0.35;  // The rest of its colour keeps to a narrow band.
    const float kSunsetGlow = 0.8, kHalo = 0.45, kHorizonGlow = 0.06;
    float low2 = squared(1.0 - saturate(ray.y));
    float low4 = squared(low2);
    float sunward4 = squared(squared(dot(ray, toSun) * 0.5 + 0.5));
    float sunward32 = squared(squared(squared(sunward4)));
    vec3 colour = mix(zenithColour, horizonColour, mix(squared(low4), low2, kWideHorizon));
    return colour + glowColour * (kSunsetGlow * sunward4 * low4 * low2 + kHalo * sunward32 + kHorizonGlow * squared(low4));
}

vec3 sunlightFrom(vec3 ray) {
    const vec2 kRim = vec2(0.99972, 0.99982);  // Cosines of the angle from its middle.
    const float kDisc = 40.0, kCorona = 1.5, kCoronaTightness = 900.0, kWhiteness = 0.3;
    float sunward = dot(ray, toSun);
    return (glowColour + horizonColour * kWhiteness) *
           (ramp(kRim, sunward) * kDisc + pow(saturate(sunward), kCoronaTightness) * kCorona);
}

vec3 moonlightFrom(vec3 ray) {
    const vec2 kRim = vec2(0.99975, 0.99982);
    const vec3 kMoon = vec3(1.6, 1.7, 1.9);
    return kMoon * ramp(kRim, -dot(ray, toSun));
}

// Some cells of a grid around the eye have a star in the middle.
float starlightFrom(vec3 ray) {
    const float kCells = 160.0, kEmptyShare = 0.93, kBrightest = 1.6;
    const vec2 kRim = vec2(0.04, 0.22);
    vec3 cell = floor(ray * kCells);
    uint hash = scramble(uvec3(ivec3(cell)));
    float star = (1.0 - ramp(kRim, length(ray * kCells - cell - 0.5))) * step(kEmptyShare, unitOf(hash));
    return star * unitOf(hash >> 16) * kBrightest;
}

vec3 heavens(vec3 ray) {
    const vec2 kHorizon = vec2(-0.005, 0.02);
    return (sunlightFrom(ray) + (moonlightFrom(ray) + starlightFrom(ray)) * night) * ramp(kHorizon, ray.y);
}

// Air thins with height, and scatters blue most.
vec3 throughAir(vec3 colour, vec3 ray, float range, float daylight) {
    const float kScaleHeight = 1500.0;
    const float kThinning = 0.75;  // Stands in for the mean of the exponential between the two ends.
    const vec3 kScattering = vec3(0.021e-3, 0.034e-3, 0.056e-3);  // For each block, at sea level.
    float start = max(eye.y, 0.0) / kScaleHeight;
    float end = max(eye.y + ray.y * range, 0.0) / kScaleHeight;
    float density = exp(-min(start, end)) / (1.0 + kThinning * abs(start - end));
    vec3 clear = exp(-range * density * kScattering);
    return mix(skyColour(ray) * daylight, colour, clear);
}
