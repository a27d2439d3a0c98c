#define VARYING in
#include "frame.glsl"
#include "view.glsl"
#include "terrain_varyings.glsl"
#include "light_picture.glsl"
#include "atmosphere.glsl"
#include "cloud_layer.glsl"
#include "backdrop.glsl"
#include "shadows.glsl"
#include "water.glsl"
#include "material.glsl"
#include "water_map.glsl"
#include "display.glsl"

out vec4 fragment;

// The line from the eye to this fragment.
struct Sight {
    vec3 ray;
    float range;
    bool entersWater;
    float airRange;  // As far as the water, if it enters that.
};

// Steep water is a sheet that lies on its bed. So is any that is above the eye, or painted on a coarse voxel.
Sight sightHere(Water water) {
    const float kSteepWall = 0.2, kSteepBed = 0.45;  // In foam.
    float range = length(position);
    vec3 ray = position / range;
    bool entersWater = water.cover > 0.0 && !isEyeUnderwater();
    if (!entersWater || eye.y < water.level || ray.y > 0.0) return Sight(ray, range, entersWater, range);
    float toSurface = min(rangeToLevel(water.level, ray), range + float(voxelSize - 1) * 8.0);
    bool isSheet = water.cover < 1.0 || water.foam > (faceNormal.y == 0.0 ? kSteepWall : kSteepBed);
    return Sight(ray, range, true, isSheet ? range : toSurface);
}

// Running water blurs the steps of its bed, which would otherwise stand out more than its own surface.
Material blurredBy(Water water, Material material) {
    const float kBlur = 0.85;
    float blur = kBlur * water.cover * saturate(length(water.flow) * 4.0);
    material.normal = normalize(mix(material.normal, kUp, blur));
    material.open = mix(material.open, 1.0, blur);
    return material;
}

// Under water, the shadow is the one on the water. Coarse ground is lifted clear of the shadows of its own steps.
float sunlitHere(Sight sight, Surface surface, Material material) {
    const float kLiftInVoxels = 0.9;
    const vec2 kOutOfCaves = vec2(0.0, 0.6);
    float lift = voxelSize == 1 || form != FORM_GROUND ? 0.0 : float(voxelSize) * kLiftInVoxels;
    bool onWater = sight.airRange != sight.range;
    vec3 place = onWater ? sight.ray * sight.airRange + kUp * (altitude < 0.0 ? 0.0 : lift) : position + surface.normal * lift;
    return sunlitAt(place, onWater ? kUp : faceNormal, sight.airRange) * ramp(kOutOfCaves, material.daylight);
}

vec3 sunlight(Material material, float sunlit) {
    const float kNookShare = 0.55;
    return lightColour * saturate(dot(material.normal, toLightSource)) * sunlit * mix(1.0, material.open, kNookShare);
}

// From the sky above, and off the ground below.
vec3 skylight(Material material) {
    const vec3 kSunOffGround = vec3(0.085, 0.085, 0.055);
    const float kSkyOffGround = 0.22, kSkyOnWalls = 0.55, kLeastInCaves = 0.012;
    vec3 bounce = lightColour * toLightSource.y * kSunOffGround + ambientColour * kSkyOffGround;
    vec3 light = mix(bounce, ambientColour, mix(kSkyOnWalls, 1.0, material.normal.y));
    return light * material.open * (squared(material.daylight) + kLeastInCaves);
}

// How much of the light from above gets down to here, for an eye that is under water too.
vec3 downThroughWater() {
    const float kAbsorbedShare = 0.3;
    return isEyeUnderwater() ? exp(kAbsorption * min(altitude - eyeWaterLevel, 0.0) * kAbsorbedShare) : vec3(1.0);
}

// The headlamp shows only where daylight does not, and a little at night.
vec3 lamplight(Material material, Sight sight) {
    const vec3 kLamp = vec3(1.5, 1.2, 0.85);
    const float kAtNight = 0.3, kEdgeOn = 0.3, kHalfRangeSquared = 500.0;
    float needed = 1.0 - material.daylight * (1.0 - kAtNight * night);
    needed *= 1.0 - pastCaveSight(sight.range);
    float facing = mix(kEdgeOn, 1.0, saturate(dot(faceNormal, -sight.ray)));
    return kLamp * headlamp * needed * material.open * facing / (1.0 + squared(sight.range) / kHalfRangeSquared);
}

vec3 withChunkBounds(vec3 colour, float pixel) {
    const vec3 kYellow = vec3(3.0, 2.4, 0.0);
    const float kLinePixels = 1.5;
    vec3 toEdge = min(local, float(CHUNK_SIZE * voxelSize) - local) + abs(faceNormal) * 1e9;
    return showBounds != 0 && min(toEdge.x, min(toEdge.y, toEdge.z)) < kLinePixels * pixel ? kYellow : colour;
}

// The edges of each quad, and the one that splits it into triangles.
vec3 withWireframe(vec3 colour) {
    const vec3 kWire = vec3(0.004);
    const float kHalfLinePixels = 0.7;
    vec3 toEdge = vec3(min(quadUv, 1.0 - quadUv), abs(quadUv.x + quadUv.y - 1.0));
    vec3 pixel = vec3(fwidth(quadUv), fwidth(quadUv.x + quadUv.y));
    return wireframe != 0 && any(lessThan(toEdge, pixel * kHalfLinePixels)) ? kWire : colour;
}

vec3 withRegion(vec3 colour, float pixel) {
    const vec3 kOutline = vec3(4.0, 0.9, 0.05), kTint = vec3(1.5, 1.05, 0.6), kWash = vec3(0.06, 0.025, 0.0);
    const float kLinePixels = 4.0;
    if (showRegion == 0) return colour;
    vec3 outside = max(regionMin - position, position - regionMax);
    float beyond = max(outside.x, max(outside.y, outside.z));
    return abs(beyond) < kLinePixels * pixel ? kOutline : beyond < 0.01 ? colour * kTint + kWash : colour;
}

vec3 underWater(vec3 colour, Sight sight, Water water, float sunlit, float daylight) {
    const float kOverlayShare = 0.6;
    vec3 covered = waterOver(colour, water, sight.ray, sight.airRange, sunlit, daylight);
    return mix(colour, covered, water.cover * (1.0 - overlayColour.a * kOverlayShare));
}

vec3 toEye(vec3 colour, Sight sight, Surface surface, float daylight) {
    if (isEyeUnderwater()) return fromUnderwater(colour, sight.ray, sight.range);
    float beyond = eyeUnderground > 0.0 ? 1.0 - sharesCave(surface) : 1.0;
    return fromAfar(colour, sight.ray, sight.airRange, max(daylight, eyeDaylight * beyond), beyond);
}

void main() {
    Surface surface = surfaceHere();
    Water water = waterHere(surface);
    Sight sight = sightHere(water);
    Material material = materialHere(surface, sight.range);
    material = blurredBy(water, material);
    float sunlit = sunlitHere(sight, surface, material);
    vec3 light = (sunlight(material, sunlit) + skylight(material)) * downThroughWater();
    light += lamplight(material, sight) + ownLight;

    float pixel = sight.range * pixelAngle;
    vec3 colour = withRegion(withChunkBounds(withWireframe(material.albedo * light), pixel), pixel);
    if (sight.entersWater) colour = underWater(colour, sight, water, sunlit, material.daylight);
    fragment = toScreen(toEye(colour, sight, surface, material.daylight));
    if (overlay == OVERLAY_HOLES) fragment = vec4(vec3(mix(0.2, 0.5, material.open)), 1.0);
}
