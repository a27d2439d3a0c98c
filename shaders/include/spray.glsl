// What a waterfall does to the air, rock and water around it.
// It matches SprayUniforms in src/viewer/render/common/uniforms.hpp.
struct Spray {
    vec3 foot;  // Relative to the camera.
    float height;
    float width;
    float strength;
};

layout(std140) uniform Sprays {
    int sprayCount;
    Spray sprays[MOST_SPRAYS];
};

struct Splash {
    float wet;    // 1 on rock that is soaked.
    vec2 churn;   // Outwards from the foot, and 1 long where the pool is all white.
    float cloud;  // How much of the view the spray hides.
};

// A cloud that billows up from the foot, and thins out up the face.
float cloudOf(Spray spray, vec3 ray, float range) {
    const float kLeastRadius = 2.5, kPerHeight = 0.11, kPerWidth = 0.25, kTallness = 1.35, kThickness = 1.5;
    const float kBillowRepeats = 1024.0, kBillowHeight = 36.0, kRising = 0.1, kBillowing = 2.6;
    float radius = kLeastRadius + spray.height * kPerHeight + spray.width * kPerWidth;
    vec3 foot = spray.foot - cameraToEye();
    float along = dot(foot, ray);
    vec3 nearest = ray * clamp(along, 0.0, range), miss = (nearest - foot) / (radius * vec3(1.0, kTallness, 1.0));
    vec2 ends = smoothstep(-radius, radius, vec2(0.0, range) - along);
    float cloud = exp(-dot(miss, miss)) * (ends.y - ends.x) * kThickness * spray.strength;
    if (QUALITY < QUALITY_MEDIUM || cloud < 0.004) return cloud;
    vec3 place = eye + nearest;
    float billow =
        noiseAt(vec3(place.xz * kBillowRepeats / NOISE_PERIOD, place.y / kBillowHeight - seconds * kRising)).r;
    return cloud * max(varied(billow, kBillowing), 0.0);
}

// `place` is what the ray meets, relative to the camera, and `range` is how far it goes through the air.
Splash splashAt(vec3 place, vec3 ray, float range) {
    const float kLeastReach = 4.0, kWetsPerHeight = 0.16, kChurnsPerHeight = 0.09, kPoolDepth = 3.0;
    Splash splash = Splash(0.0, vec2(0.0), 0.0);
    for (int i = 0; i < sprayCount; ++i) {
        Spray spray = sprays[i];
        vec3 off = place - spray.foot;
        float below = 1.0 - saturate(off.y / spray.height), aside = length(off.xz) + 1e-3;
        float reach = kLeastReach + spray.width * 0.5;
        float apart = length(vec2(aside, off.y - clamp(off.y, 0.0, spray.height)));
        splash.wet += spray.strength * saturate(2.0 - 1.4 * apart / (reach + spray.height * kWetsPerHeight * below));
        if (abs(off.y) < kPoolDepth)
            splash.churn +=
                off.xz / aside * spray.strength * saturate(1.3 - aside / (reach + spray.height * kChurnsPerHeight));
        splash.cloud += cloudOf(spray, ray, range);
    }
    return Splash(min(splash.wet, 1.0), splash.churn, 1.0 - exp(-splash.cloud));
}

vec3 throughSpray(vec3 colour, Splash splash, float sunlit) {
    const float kSkyOnSpray = 0.95, kSunOnSpray = 0.3, kInShade = 0.5;
    return mix(colour, ambientColour * kSkyOnSpray + lightColour * kSunOnSpray * mix(kInShade, 1.0, sunlit),
               splash.cloud);
}
