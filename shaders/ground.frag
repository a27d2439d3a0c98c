// Lights each pixel of terrain, and draws the water and air in front of it. `main`, at the end, lists the steps.
// WET is true if the pixel may show water, and INSPECTED if overlays or marks may be drawn on it.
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

// The line of sight from the eye to this pixel's terrain.
struct Sight {
    vec3 ray;
    float range;
    bool entersWater;
    float airRange;  // How far the ray goes through air: to the water if it enters any, and else to the terrain.
};

// Water is drawn as a thin sheet on its bed if it is steep, above the eye, or only painted on a coarse voxel.
Sight sightHere(Hit hit, vec3 ray, Water water) {
    const float kSheetFoamOnWall = 0.2;  // Water with more foam than this is steep enough to be a sheet.
    const float kSheetFoamOnBed = 0.45;
    const float kSlackPerVoxel = 8.0;    // A coarse bed may stand above its water, whose surface then lies behind it.
    float range = hit.range;
    bool entersWater = water.cover > 0.0 && !isEyeUnderwater();
    if (!entersWater || eye.y < water.level || ray.y > 0.0) return Sight(ray, range, entersWater, range);

    float toSurface = min(rangeToLevel(water.level, ray), range + (hit.voxel - 1.0) * kSlackPerVoxel);
    bool isSheet = water.cover < 1.0 || water.foam > (isWall(hit) ? kSheetFoamOnWall : kSheetFoamOnBed);
    return Sight(ray, range, true, isSheet ? range : toSurface);
}

// Where the ray leaves the air, relative to the camera: on the surface of the water, or else on the land.
vec3 endOfAir(Hit hit, Sight sight) { return fromCamera(hit) + sight.ray * (sight.airRange - hit.range); }

// Spray darkens what it falls on. Running water blurs the steps of its bed, which would otherwise stand out more than
// its own surface.
Material wetted(Material material, Water water, Splash splash) {
    const float kMostBlur = 0.85;
    const vec3 kSoakedTint = vec3(0.4, 0.47, 0.46);
    float blur = kMostBlur * water.cover * running(water);
    material.albedo *= mix(vec3(1.0), kSoakedTint, splash.wet);
    material.normal = normalize(mix(material.normal, kUp, blur));
    material.open = mix(material.open, 1.0, blur);
    return material;
}

// Sunlight

// Whether this is the upright side of a step in the ground, and is turned away from the sun.
bool isShadedRiser(Hit hit) {
    return isWall(hit) && formOf(hit) == FORM_GROUND && dot(hit.normal, toLightSource) < 0.0;
}

// How many blocks above the ground its shadow is looked up, so that a slope is not shaded by its own steps.
float shadowBias(Hit hit) {
    const float kBiasInVoxels = 0.9;
    const float kRiserBias = 1.6;  // Enough to clear the step.
    float voxels = hit.voxel == 1.0 ? remoteness(hit.range) : hit.voxel;
    float bias = formOf(hit) != FORM_GROUND ? 0.0 : kBiasInVoxels * voxels;
    return isShadedRiser(hit) ? max(bias, kRiserBias) : bias;
}

// Where the shadow maps are read. Ground under water takes the shadow that lies on the water.
vec3 shadowSamplePoint(Hit hit, Sight sight, Surface surface, Material material, bool onWater) {
    const float kDepthIntoLeaves = 1.3, kDepthIntoSprigs = 0.25;  // How many blocks deep the light gets.
    float bias = shadowBias(hit);
    vec3 place = onWater ? sight.ray * sight.airRange + kUp * (hit.altitude < 0.0 ? 0.0 : bias)
                         : hit.position + surface.normal * bias;
    return place + toLightSource * material.translucency * (onSprig(hit) ? kDepthIntoSprigs : kDepthIntoLeaves);
}

// The share of the sun's or moon's light that reaches this pixel, from 0 to 1.
float sunlitHere(Hit hit, Sight sight, Surface surface, Material material) {
    const float kForestShade = 0.85;             // Stands in for a forest's shadows where there are no shadow maps.
    const vec2 kDaylightForSun = vec2(0.0, 0.6);  // The sun fades out as the daylight of a cave falls through these.
    const float kCornerDarkening = 12.0;         // A shadow map would let a line of light into the corners of a cave.
    bool onWater = sight.airRange != sight.range;
    vec3 place = shadowSamplePoint(hit, sight, surface, material, onWater);
    float pastForest = QUALITY >= QUALITY_MEDIUM ? 1.0 : 1.0 - kForestShade * material.shade;
    float pastShadows = sunlitAt(place, onWater ? kUp : hit.normal, sight.airRange);
    float outsideCaves = ramp(kDaylightForSun, material.daylight);
    float outsideCorners = saturate(1.0 - kCornerDarkening * hit.occlusion * (1.0 - material.daylight));
    return pastForest * pastShadows * outsideCaves * outsideCorners;
}

// How squarely the light falls on the face. A shaded riser gets some from the sunlit steps around it.
float facingTheSun(Hit hit, Surface surface, Material material) {
    const float kBounceOffSteps = 0.36;
    float facing = saturate(dot(material.normal, toLightSource));
    return isShadedRiser(hit) ? max(facing, kBounceOffSteps * dot(surface.normal, toLightSource)) : facing;
}

// The light that comes through a leaf from behind. It is yellower, and brightest when seen against the sun.
vec3 backlight(Material material, vec3 ray, float facing) {
    const vec3 kLeafTint = vec3(1.3, 1.05, 0.5);
    const float kShareAllRound = 0.26, kShareAhead = 0.75;
    float ahead = squared(squared(saturate(dot(ray, toLightSource))));
    return kLeafTint * material.translucency * (1.0 - facing) * (kShareAllRound + kShareAhead * ahead);
}

vec3 sunlight(Hit hit, Surface surface, Material material, vec3 ray, float sunlit) {
    const float kOcclusionShare = 0.55;  // How much ambient occlusion dims direct light too.
    float facing = facingTheSun(hit, surface, material);
    // High ground has the clouds' light, so peaks glow after sunset.
    vec3 colour = mix(lightColour, cloudLightColour, saturate(hit.altitude / kCloudTop));
    return colour * (facing + backlight(material, ray, facing)) * sunlit * mix(1.0, material.open, kOcclusionShare);
}

// Ambient light

// How much of the sky the face sees: less in a valley than on a crest, and less from a wall than from level ground.
float skyVisibility(Hit hit, Surface surface, Material material) {
    const vec2 kCrestToValley = vec2(-120.0, 260.0);  // In blocks below the mean height of the land around.
    const float kSkyOnCrests = 1.1, kSkyInValleys = 0.74, kSkyOnWalls = 0.55;
    float inValley = ramp(kCrestToValley, surface.around - max(hit.altitude, 0.0));
    return mix(kSkyOnCrests, kSkyInValleys, inValley) * mix(kSkyOnWalls, 1.0, material.normal.y);
}

// The light that bounces off the land around. A slope that faces away from the sun looks at slopes that face it.
vec3 bouncedLight(Material material) {
    const vec3 kUsualLandAlbedo = vec3(0.17, 0.16, 0.11);
    const float kOwnAlbedoShare = 0.42;  // The land around is likely to be much like this.
    const float kShareAtSunset = 0.35;
    const float kGainFacingAway = 0.5;
    vec3 land = mix(kUsualLandAlbedo, material.albedo, kOwnAlbedoShare);
    vec3 sun = lightColour * mix(kShareAtSunset, 1.0, toLightSource.y) *
               (1.0 - kGainFacingAway * dot(material.normal.xz, toLightSource.xz));
    return land * (sun + ambientColour);
}

// A factor around 1. One side of the sky is brighter, or nothing in the shade would have a shape.
float skyUnevenness(vec3 normal) {
    const vec3 kBrighterSide = vec3(0.14, 0.3, 0.3);
    const float kUsualNormalY = 0.7;  // A face that is tilted this much keeps its brightness, on average.
    return 1.0 + dot(normal, kBrighterSide) - kBrighterSide.y * kUsualNormalY;
}

// Around sunset, the sky and the clouds on the sun's side are a warm light of their own.
vec3 afterglow(vec3 normal) {
    const float kStrength = 0.14;
    const float kWrap = 0.45;  // It is a wide light, so it reaches level ground too.
    return cloudLightColour * kStrength * lowSun() * max(dot(normal, toLightSource) + kWrap, 0.0);
}

// The factor on ambient light under a forest's canopy, and within its leaves.
vec3 foliageFilter(Material material) {
    const vec3 kUnderCanopy = vec3(0.78, 0.74, 0.52);
    const vec3 kThroughLeaves = vec3(0.5, 0.32, 0.05);
    return mix(vec3(1.0), kUnderCanopy, material.shade) + kThroughLeaves * material.translucency;
}

// The light from the sky, and from the land that hides the rest of it.
vec3 skylight(Hit hit, Surface surface, Material material) {
    const float kSkyAndLand = 1.25;  // The two shares add up to this,
    const float kMostLand = 0.62;    // unless the land's would be more than this.
    const vec3 kCaveAmbient = vec3(0.008, 0.016, 0.034);
    float sky = skyVisibility(hit, surface, material);
    vec3 light = ambientColour * sky + bouncedLight(material) * min(kSkyAndLand - sky, kMostLand);
    light *= skyUnevenness(material.normal);
    light += afterglow(material.normal);
    light *= foliageFilter(material);
    return material.open * (light * squared(material.daylight) + kCaveAmbient * (1.0 - material.daylight));
}

// How much of the light from above gets down to here, when the eye is under water too.
vec3 downThroughWater(Hit hit) {
    const float kAbsorptionShare = 0.3;
    if (!isEyeUnderwater()) return vec3(1.0);
    return exp(kAbsorption * min(hit.altitude - eyeWaterLevel, 0.0) * kAbsorptionShare);
}

// Lamps

// The headlamp shows only where daylight does not, and a little at night.
vec3 headlight(Hit hit, Material material, Sight sight) {
    const vec3 kLampColour = vec3(1.7, 1.42, 1.1);
    const float kShareAtNight = 0.04;
    const float kShareEdgeOn = 0.3;
    const float kHalfRangeSquared = 110.0;  // The square of the range at which it is half as bright.
    float needed = 1.0 - material.daylight * (1.0 - kShareAtNight * night);
    needed *= 1.0 - pastCaveSight(sight.range);
    float facing = mix(kShareEdgeOn, 1.0, saturate(dot(hit.normal, -sight.ray)));
    return kLampColour * headlamp * needed * material.open * facing / (1.0 + squared(sight.range) / kHalfRangeSquared);
}

vec3 emittedLight(Hit hit) { return looks[hit.block].glow + looks[hit.block].nightGlow * night; }

vec3 lamplight(Hit hit, Material material, Sight sight) {
    return headlight(hit, material, sight) + lampsAt(fromCamera(hit), hit.normal) * material.open + emittedLight(hit);
}

// The steps of `main`

// The eye sees less colour in dim light. This applies to the light of the sky, and not to that of lamps.
vec3 desaturated(vec3 albedo) {
    const vec3 kLuminance = vec3(0.3, 0.55, 0.15);
    const float kGreyByDay = 0.13, kMoreGreyAtDusk = 0.15, kGreyByNight = 0.62;
    float grey = mix(kGreyByDay + kMoreGreyAtDusk * lowSun(), kGreyByNight, night);
    return mix(albedo, vec3(dot(albedo, kLuminance)), grey);
}

vec3 litColour(Hit hit, Sight sight, Surface surface, Material material, float sunlit) {
    vec3 fromAbove = sunlight(hit, surface, material, sight.ray, sunlit) + skylight(hit, surface, material);
    fromAbove *= downThroughWater(hit);
    return desaturated(material.albedo) * fromAbove + material.albedo * lamplight(hit, material, sight);
}

// The colour of `ground` behind the water that the ray enters: a waterfall on a wall, or else a surface.
vec3 throughWater(vec3 ground, Hit hit, Sight sight, Water water, Splash splash, float sunlit, float daylight) {
    bool isWaterfall = isWall(hit) && sight.airRange == sight.range && water.foam > kFallingFoam;
    if (isWaterfall)
        return mix(ground, fallOver(ground, water, hit.normal, sight.ray, sight.range, sunlit), withinFall(hit));
    return waterOver(ground, churned(water, splash.churn), sight.ray, sight.airRange, sunlit, daylight);
}

// Adds what lies between the eye and the terrain: haze, clouds and mist, or the murk under water.
vec3 toEye(vec3 colour, Hit hit, Sight sight, Surface surface, float daylight) {
    if (isEyeUnderwater()) return fromUnderwater(colour, sight.ray, sight.range);
    float outdoors = eyeUnderground > 0.0 ? 1.0 - sharesCave(hit, surface) : 1.0;
    colour = fromAfar(colour, sight.ray, sight.airRange, max(daylight, eyeDaylight * outdoors), outdoors);
    return mix(colour, throughMist(colour, sight.ray, sight.airRange, surface.around), outdoors);
}

// Whether the pixel changes even under a still camera.
bool isAnimated(Hit hit, Water water, Splash splash) {
    const float kSwayShowsWithin = 40.0;  // In blocks.
    const float kFaintestSpray = 0.1;
    return water.cover == 1.0 || splash.cloud > kFaintestSpray || (onSprig(hit) && hit.range < kSwayShowsWithin);
}

void main() {
    const float kOverlayAlbedo = 0.55;
    const float kOverlayThroughWater = 0.6;       // How much an overlay thins the water, so that it shows on the bed.
    const vec2 kHolesOverlayGrey = vec2(0.2, 0.5);  // In a corner, and in the open.

    // Find what the pixel shows.
    vec3 ray = normalize(direction);
    Hit hit = hitOn(faceHere(), ray);
    Surface surface = surfaceHere(hit);
    Water water = kNoWater;
    if (WET) water = waterHere(hit, surface);  // WebGL has no ?: for structs.
    Sight sight = sightHere(hit, ray, water);
    FarLand far = farLandHere(hit, surface, ray);
    hit.block = far.block;
    Splash splash = splashAt(endOfAir(hit, sight), ray, sight.airRange);

    // Work out what it is made of.
    Material material = wetted(materialHere(hit, surface, far), water, splash);
    vec4 overlaid = INSPECTED ? overlayOf(hit.chunk) : vec4(0.0);
    material.albedo = mix(material.albedo, overlaid.rgb * kOverlayAlbedo, overlaid.a);

    // Light it.
    float sunlit = sunlitHere(hit, sight, surface, material);
    vec3 colour = litColour(hit, sight, surface, material, sunlit);
    if (INSPECTED) colour = withMarks(colour, hit, ray);

    // Follow the light to the eye, through water, spray and air.
    if (sight.entersWater) {
        vec3 covered = throughWater(colour, hit, sight, water, splash, sunlit, material.daylight);
        colour = mix(colour, covered, water.cover * (1.0 - overlaid.a * kOverlayThroughWater));
    }
    colour = throughSpray(colour, splash, sunlit);
    // On water, the region is marked on the surface and not on the bed.
    if (INSPECTED) colour = withRegion(colour, endOfAir(hit, sight), sight.airRange * pixelAngle);
    colour = toEye(colour, hit, sight, surface, material.daylight);

    fragment = toScreen(colour, sight.airRange, isAnimated(hit, water, splash));
    if (INSPECTED && overlay == OVERLAY_HOLES)
        fragment.rgb = vec3(mix(kHolesOverlayGrey.x, kHolesOverlayGrey.y, material.open));
}
