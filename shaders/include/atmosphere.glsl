// The sky, and the haze between the eye and the land.
uniform sampler2D skyMap;  // Sky::radiance in src/viewer/render/art/sky.hpp.

// The sky's colour without the sun, moon, stars and clouds. It is also the colour of the haze.
vec3 skyColour(vec3 ray) {
    const float kLowestRay = 0.03;  // A lower ray would cross far more air than lies in front of any land.
    float sunward = dot(ray.xz, toSun.xz) * inversesqrt(dot(ray.xz, ray.xz) * dot(toSun.xz, toSun.xz) + 1e-12);
    vec2 share = sqrt(vec2(saturate(0.5 - 0.5 * sunward), length(vec2(max(ray.y, 0.0), kLowestRay))));
    return textureLod(skyMap, (share * (SKY_MAP_SIDE - 1.0) + 0.5) / SKY_MAP_SIDE, 0.0).rgb;
}

vec3 sunlightFrom(vec3 ray) {
    const vec2 kRim = vec2(0.99978, 0.99986);  // Cosines of the angle from its middle.
    const float kDisc = 30.0, kCorona = 0.5, kCoronaWidth = 0.0006;
    float sunward = dot(ray, toSun);
    return sunColour * (ramp(kRim, sunward) * kDisc + kCorona * kCoronaWidth / (kCoronaWidth + 1.0 - sunward));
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
    vec3 sun = mirrored ? vec3(0.0) : sunlightFrom(ray);  // Water draws its own glitter.
    return (sun + (moonlightFrom(ray) + starlightFrom(ray)) * night) * ramp(kHorizon, ray.y);
}

// Air thins with height, and scatters blue most.
vec3 throughAir(vec3 colour, vec3 ray, float range, float daylight) {
    const float kScaleHeight = 1500.0;
    const float kThinning = 0.75;  // Stands in for the mean of the exponential between the two ends.
    const vec3 kScattering = vec3(0.043e-3, 0.058e-3, 0.088e-3);  // For each block, at sea level.
    float start = max(eye.y, 0.0) / kScaleHeight;
    float end = max(eye.y + ray.y * range, 0.0) / kScaleHeight;
    float density = exp(-min(start, end)) / (1.0 + kThinning * abs(start - end));
    vec3 clear = exp(-range * density * kScattering);
    // Near haze has not had the length to whiten, and much of it lies in the shadow of the land.
    const vec3 kNearHaze = vec3(0.5, 0.62, 0.8);
    const float kSkyShare = 0.35;
    vec3 far = skyColour(ray), near = mix(ambientColour, far, kSkyShare) * kNearHaze;
    return mix(mix(far, near, clear.g) * daylight, colour, clear);
}
