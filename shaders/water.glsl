// The sea is the plane Y = 0 and has no mesh: whatever is drawn beyond it works out the water in front of itself.
// So levels of detail leave no seam in it, and it has nothing to fight for depth.
uniform sampler2D reflectionPicture;

const vec3 kAbsorption = vec3(0.22, 0.042, 0.032);  // For each block of water.

bool isEyeUnderwater() { return eye.y < kSeaLevel && !mirrored; }

vec3 deepWaterColour() {
    const vec3 kScattered = vec3(0.006, 0.062, 0.108);
    const float kSunShare = 0.55;
    return kScattered * (ambientColour + lightColour * toLightSource.y * kSunShare);
}

float rangeToSea(vec3 ray) { return (kSeaLevel - eye.y) / (ray.y < 0.0 ? min(ray.y, -1e-6) : max(ray.y, 1e-6)); }

// Waves smaller than a pixel would only sparkle, so each kind flattens as a pixel's footprint grows.
vec3 rippleNormal(vec3 ray, float range) {
    const vec2 kRippleRepeats = vec2(2048.0, 3072.0);
    const float kRippleChange = 0.09, kRippleTilt = 0.42, kRippleSize = 0.5;
    vec2 place = (eye.xz + ray.xz * range) / NOISE_PERIOD;
    float footprint = range * pixelAngle / sqrt(max(abs(ray.y), 0.01));
    vec2 ripple = noiseAt(vec3(place * kRippleRepeats, seconds * kRippleChange)).ba - 0.5;
    vec2 tilt = ripple * kRippleTilt / (1.0 + squared(footprint / kRippleSize));
#if QUALITY >= QUALITY_MEDIUM
    const vec2 kSwellRepeats = vec2(192.0, 384.0);
    const float kSwellChange = 0.02, kSwellTilt = 0.17, kSwellFlattening = 0.35;
    vec2 swell = noiseAt(vec3(place * kSwellRepeats, seconds * kSwellChange)).ab - 0.5;
    tilt += swell * kSwellTilt / (1.0 + footprint * kSwellFlattening);
#endif
    return normalize(vec3(tilt.x, 1.0, tilt.y));
}

vec3 reflected(vec3 bounce, vec3 normal) {
#if QUALITY >= QUALITY_HIGH
    const vec2 kWobble = vec2(0.05, 0.14);  // Of the picture.
    return unpackLight(textureLod(reflectionPicture, gl_FragCoord.xy * pixelSize + normal.xz * kWobble, 0.0)).rgb;
#else
    return skyColour(bounce);
#endif
}

// Light goes down to the bed and comes back at a slant. Even the shallowest water has some colour.
vec3 bedThroughWater(vec3 bed, float depth, vec3 ray, float daylight) {
    const float kLeastDepth = 1.6, kSlantShare = 0.55, kFlattestRay = 0.16;
    vec3 clear = exp(-kAbsorption * (depth + kLeastDepth) * (1.0 + kSlantShare / max(-ray.y, kFlattestRay)));
    return mix(deepWaterColour() * daylight, bed, clear);
}

// Schlick's Fresnel term. It weakens in the shallows, to soften the shore.
float reflectance(vec3 ray, vec3 normal, float depth) {
    const float kHeadOn = 0.04, kGrazing = 0.72, kAtShore = 0.3, kGainWithDepth = 1.5;
    float grazing = 1.0 - saturate(dot(-ray, normal));
    return (kHeadOn + kGrazing * pow(grazing, 5.0)) * saturate(depth * kGainWithDepth + kAtShore);
}

// Seen from above: `bed` lies `depth` blocks down. `sunlit` and `daylight` say how open the surface is.
vec3 waterOver(vec3 bed, float depth, vec3 ray, float range, float sunlit, float daylight) {
    const float kGlintTightness = 320.0, kLeastGlint = 0.12, kGlint = 4.0;
    vec3 normal = rippleNormal(ray, range);
    vec3 bounce = reflect(ray, normal);
    bounce.y = abs(bounce.y);
    float mirror = reflectance(ray, normal, depth);
    float glint = pow(saturate(dot(bounce, toLightSource)), kGlintTightness) * sunlit;
    return mix(bedThroughWater(bed, depth, ray, daylight), reflected(bounce, normal) * daylight, mirror) +
           lightColour * glint * (kLeastGlint + kGlint * mirror);
}

// Seen from below: `colour` lies `range` blocks along the ray, in the water or out of it.
vec3 fromUnderwater(vec3 colour, vec3 ray, float range) {
    const vec3 kMurkTint = vec3(2.0, 3.0, 2.2);
    const float kMurkiness = 0.012, kBrighterAbove = 0.7, kAbsorbedShare = 0.25;
    vec3 murk = deepWaterColour() * kMurkTint * exp(eye.y * kMurkiness) * (1.0 + kBrighterAbove * ray.y) * eyeDaylight;
    if (ray.y > 0.0 && rangeToSea(ray) < range) {
        // Past the critical angle the surface is a mirror, and shows only more water.
        const vec2 kCriticalCosine = vec2(0.5, 0.72);
        const float kSheen = 1.5;
        range = rangeToSea(ray);
        colour = mix(murk * kSheen, colour, ramp(kCriticalCosine, dot(ray, rippleNormal(ray, range))));
    }
    return mix(murk, colour, exp(-range * (kAbsorption * kAbsorbedShare + kMurkiness)));
}
