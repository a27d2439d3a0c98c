// Lights the terrain, and the water in front of it. WET and INSPECTED say whether there may be any water, or marks.
#include "frame.glsl"
#include "view.glsl"
#include "quad.glsl"
#include "block_looks.glsl"
#include "hit.glsl"
#include "dither.glsl"
#include "light_picture.glsl"
#include "atmosphere.glsl"
#include "cloud_layer.glsl"
#include "backdrop.glsl"
#include "shadows.glsl"
#include "mist.glsl"
#include "lamps.glsl"
#include "patterns.glsl"
#include "water.glsl"
#include "spray.glsl"
#include "surface.glsl"
#include "far_land.glsl"
#include "crowns.glsl"
#include "roughness.glsl"
#include "material.glsl"
#include "water_column.glsl"
#include "water_map.glsl"
#include "falls.glsl"
#include "inspection.glsl"
#include "display.glsl"

in vec3 direction;
out vec4 fragment;

// The line from the eye to this fragment.
struct Sight {
    vec3 ray;
    float range;
    bool entersWater;
    float airRange;  // As far as the water, if it enters that.
};

// Steep water is a sheet that lies on its bed. So is any that is above the eye, or painted on a coarse voxel.
Sight sightHere(Hit hit, vec3 ray, Water water) {
    const float kSteepWall = 0.2, kSteepBed = 0.45;  // In foam.
    const float kSlackPerVoxel = 8.0;               // A coarse bed may stand above its water.
    float range = hit.range;
    bool entersWater = water.cover > 0.0 && !isEyeUnderwater();
    if (!entersWater || eye.y < water.level || ray.y > 0.0) return Sight(ray, range, entersWater, range);
    float toSurface = min(rangeToLevel(water.level, ray), range + (hit.voxel - 1.0) * kSlackPerVoxel);
    bool isSheet = water.cover < 1.0 || water.foam > (hit.normal.y == 0.0 ? kSteepWall : kSteepBed);
    return Sight(ray, range, true, isSheet ? range : toSurface);
}

// From the camera: the surface of the water, or else the land.
vec3 endOfAir(Hit hit, Sight sight) { return fromCamera(hit) + sight.ray * (sight.airRange - hit.range); }

// Running water blurs the steps of its bed, which would otherwise stand out more than its own surface.
// Spray darkens what it falls on.
Material wetted(Material material, Water water, Splash splash) {
    const float kBlur = 0.85;
    const vec3 kSoaked = vec3(0.4, 0.47, 0.46);
    float blur = kBlur * water.cover * running(water);
    material.albedo *= mix(vec3(1.0), kSoaked, splash.wet);
    material.normal = normalize(mix(material.normal, kUp, blur));
    material.open = mix(material.open, 1.0, blur);
    return material;
}

// The side of a step that is turned from the sun. What it gets comes off the sunlit steps around it.
bool isRiser(Hit hit) { return hit.normal.y == 0.0 && formOf(hit) == FORM_GROUND && dot(hit.normal, toLightSource) < 0.0; }

// Under water, the shadow is the one on the water. Coarse ground is lifted clear of the shadows of its own steps.
float sunlitHere(Hit hit, Sight sight, Surface surface, Material material) {
    const float kLiftInVoxels = 0.9, kOverAStep = 1.6;
    const float kIntoLeaves = 1.3, kIntoSprigs = 0.25;  // How many blocks deep light gets.
    const float kGuessedShade = 0.85;                   // Of a forest, where there are no shadow maps.
    const float kLeakyNooks = 12.0;                     // A shadow map lets a line of light into the corners of a cave.
    const vec2 kOutOfCaves = vec2(0.0, 0.6);
    float lift = formOf(hit) != FORM_GROUND ? 0.0 : kLiftInVoxels * (hit.voxel == 1.0 ? remoteness(hit.range) : hit.voxel);
    if (isRiser(hit)) lift = max(lift, kOverAStep);
    bool onWater = sight.airRange != sight.range;
    vec3 place = onWater ? sight.ray * sight.airRange + kUp * (hit.altitude < 0.0 ? 0.0 : lift) : hit.position + surface.normal * lift;
    place += toLightSource * material.translucency * (onSprig(hit) ? kIntoSprigs : kIntoLeaves);
    return (QUALITY >= QUALITY_MEDIUM ? 1.0 : 1.0 - kGuessedShade * material.shade) *
           sunlitAt(place, onWater ? kUp : hit.normal, sight.airRange) * ramp(kOutOfCaves, material.daylight) *
           saturate(1.0 - kLeakyNooks * hit.nook * (1.0 - material.daylight));
}

// Leaves pass some of it on, yellower, and most of that straight ahead.
vec3 sunlight(Hit hit, Surface surface, Material material, vec3 ray, float sunlit) {
    const float kOffSteps = 0.36, kNookShare = 0.55, kAllRound = 0.26, kAhead = 0.75;
    const vec3 kThroughLeaves = vec3(1.3, 1.05, 0.5);
    float facing = saturate(dot(material.normal, toLightSource));
    if (isRiser(hit)) facing = max(facing, kOffSteps * dot(surface.normal, toLightSource));
    float ahead = squared(squared(saturate(dot(ray, toLightSource))));
    vec3 passed = kThroughLeaves * material.translucency * (1.0 - facing) * (kAllRound + kAhead * ahead);
    vec3 colour = mix(lightColour, cloudLightColour, saturate(hit.altitude / kCloudTop));  // Peaks glow after sunset.
    return colour * (facing + passed) * sunlit * mix(1.0, material.open, kNookShare);
}

// What the sunlit land around sends back. A slope that faces away from the sun looks at slopes that face it.
vec3 lightOffLand(Material material) {
    const vec3 kLand = vec3(0.17, 0.16, 0.11);
    const float kLikeItself = 0.42, kLowestSun = 0.35, kFromOpposite = 0.5;
    vec3 land = mix(kLand, material.albedo, kLikeItself);
    vec3 sun = lightColour * mix(kLowestSun, 1.0, toLightSource.y) * (1.0 - kFromOpposite * dot(material.normal.xz, toLightSource.xz));
    return land * (sun + ambientColour);
}

// From the sky, and off the land that hides some of it: more in a valley than on a crest, and more from a wall than
// from level ground. A forest's floor gets it through leaves.
vec3 skylight(Hit hit, Surface surface, Material material) {
    const vec2 kDepth = vec2(-120.0, 260.0);
    const float kOnCrests = 1.1, kInValleys = 0.74, kSkyOnWalls = 0.55, kLandInSight = 1.25, kMostLand = 0.62;
    const vec3 kUnderLeaves = vec3(0.78, 0.74, 0.52), kThroughLeaves = vec3(0.5, 0.32, 0.05), kInCaves = vec3(0.008, 0.016, 0.034);
    float sky = mix(kOnCrests, kInValleys, ramp(kDepth, surface.around - max(hit.altitude, 0.0))) *
                mix(kSkyOnWalls, 1.0, material.normal.y);
    vec3 light = ambientColour * sky + lightOffLand(material) * min(kLandInSight - sky, kMostLand);
    // No sky is even, and if it were, nothing in the shade would have a shape.
    const vec3 kBrighterSide = vec3(0.14, 0.3, 0.3);
    light *= 1.0 + dot(material.normal, kBrighterSide) - kBrighterSide.y * 0.7;
    // Around sunset, the sky and the clouds on the sun's side are a warm lamp of their own.
    const float kAfterglow = 0.14, kOnLevelGround = 0.45;
    light += cloudLightColour * kAfterglow * lowSun() * max(dot(material.normal, toLightSource) + kOnLevelGround, 0.0);
    light *= mix(vec3(1.0), kUnderLeaves, material.shade) + kThroughLeaves * material.translucency;
    return material.open * (light * squared(material.daylight) + kInCaves * (1.0 - material.daylight));
}

// How much of the light from above gets down to here, for an eye that is under water too.
vec3 downThroughWater(Hit hit) {
    const float kAbsorbedShare = 0.3;
    return isEyeUnderwater() ? exp(kAbsorption * min(hit.altitude - eyeWaterLevel, 0.0) * kAbsorbedShare) : vec3(1.0);
}

// The headlamp shows only where daylight does not, and a little at night.
vec3 headlight(Hit hit, Material material, Sight sight) {
    const vec3 kLamp = vec3(1.7, 1.42, 1.1);
    const float kAtNight = 0.04, kEdgeOn = 0.3, kHalfRangeSquared = 110.0;
    float needed = 1.0 - material.daylight * (1.0 - kAtNight * night);
    needed *= 1.0 - pastCaveSight(sight.range);
    float facing = mix(kEdgeOn, 1.0, saturate(dot(hit.normal, -sight.ray)));
    return kLamp * headlamp * needed * material.open * facing / (1.0 + squared(sight.range) / kHalfRangeSquared);
}

// In dim light the eye sees less colour.
vec3 underTheSky(vec3 albedo) {
    const float kByDay = 0.13, kAtDusk = 0.15, kByNight = 0.62;
    return mix(albedo, vec3(dot(albedo, vec3(0.3, 0.55, 0.15))), mix(kByDay + kAtDusk * lowSun(), kByNight, night));
}

vec3 ownLight(Hit hit) { return looks[hit.block].glow + looks[hit.block].nightGlow * night; }

vec3 toEye(vec3 colour, Hit hit, Sight sight, Surface surface, float daylight) {
    if (isEyeUnderwater()) return fromUnderwater(colour, sight.ray, sight.range);
    float beyond = eyeUnderground > 0.0 ? 1.0 - sharesCave(hit, surface) : 1.0;
    colour = fromAfar(colour, sight.ray, sight.airRange, max(daylight, eyeDaylight * beyond), beyond);
    return mix(colour, throughMist(colour, sight.ray, sight.airRange, surface.around), beyond);
}

vec3 litColour(Hit hit, Sight sight, Surface surface, Material material, float sunlit) {
    vec3 light = (sunlight(hit, surface, material, sight.ray, sunlit) + skylight(hit, surface, material)) * downThroughWater(hit);
    vec3 lamps = headlight(hit, material, sight) + lampsAt(fromCamera(hit), hit.normal) * material.open + ownLight(hit);
    return underTheSky(material.albedo) * light + material.albedo * lamps;
}

// Whether the pixel changes even under a still camera.
bool isRestless(Hit hit, Water water, Splash splash) {
    const float kSwayShows = 40.0, kSprayShows = 0.1;
    return water.cover == 1.0 || splash.cloud > kSprayShows || (onSprig(hit) && hit.range < kSwayShows);
}

void main() {
    const float kOverlayAlbedo = 0.55, kOverlayThroughWater = 0.6;
    vec3 ray = normalize(direction);
    Hit hit = hitOn(faceHere(), ray);
    Surface surface = surfaceHere(hit);
    Water water = kNoWater;
    if (WET) water = waterHere(hit, surface);  // WebGL has no ?: for structs.
    Sight sight = sightHere(hit, ray, water);
    FarLand far = farLandHere(hit, surface, ray);
    hit.block = far.block;
    Splash splash = splashAt(endOfAir(hit, sight), ray, sight.airRange);
    Material material = wetted(materialHere(hit, surface, far), water, splash);
    vec4 stain = INSPECTED ? overlayOf(hit.chunk) : vec4(0.0);
    material.albedo = mix(material.albedo, stain.rgb * kOverlayAlbedo, stain.a);

    float sunlit = sunlitHere(hit, sight, surface, material);
    vec3 colour = litColour(hit, sight, surface, material, sunlit);
    if (INSPECTED) colour = withMarks(colour, hit, ray);
    if (sight.entersWater) {
        bool isFalling = hit.normal.y == 0.0 && sight.airRange == sight.range && water.foam > kFallingFoam;
        vec3 covered = isFalling ? mix(colour, fallOver(colour, water, hit.normal, ray, sight.range, sunlit), withinFall(hit))
                                 : waterOver(colour, churned(water, splash.churn), ray, sight.airRange, sunlit, material.daylight);
        colour = mix(colour, covered, water.cover * (1.0 - stain.a * kOverlayThroughWater));
    }
    colour = throughSpray(colour, splash, sunlit);
    // On water, the region is marked on the surface and not on the bed.
    if (INSPECTED) colour = withRegion(colour, endOfAir(hit, sight), sight.airRange * pixelAngle);
    fragment = toScreen(toEye(colour, hit, sight, surface, material.daylight), sight.airRange, isRestless(hit, water, splash));
    if (INSPECTED && overlay == OVERLAY_HOLES) fragment.rgb = vec3(mix(0.2, 0.5, material.open));
}
