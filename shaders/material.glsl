// What a fragment of terrain is made of, and how open it is to the sky.
uniform sampler2DArray blockTextures;
uniform sampler2D surfaceAtlas;
uniform sampler2D openingAtlas;

// The smooth land that the voxels stand for: SurfaceMap::Texel in src/yonder/stream/stack_builder.hpp.
struct Surface {
    float daylightFloor;
    vec3 normal;
    float tone;
};

struct Material {
    vec3 albedo;
    vec3 normal;
    float open;      // 1 on a flat face, and less in a nook.
    float daylight;  // 1 under the sky, and 0 deep in a cave.
};

ivec2 cornerInAtlas() {
    int tile = atlasTile % HAS_WATER;
    return ivec2(tile % ATLAS_COLUMNS, tile / ATLAS_COLUMNS) * int(SURFACE_SIDE);
}

vec2 placeIn(sampler2D atlas) {
    const float kFilterSteps = 256.0;
    vec2 texel = clamp(local.xz / float(voxelSize) * 0.5 + 0.25, 0.5, SURFACE_SIDE - 0.5);
    // Adding the tile is then exact, so its place in the atlas changes no pixel.
    texel = round(texel * kFilterSteps) / kFilterSteps;
    return (vec2(cornerInAtlas()) + texel) / vec2(textureSize(atlas, 0));
}

Surface surfaceHere() {
    vec4 stored = textureLod(surfaceAtlas, placeIn(surfaceAtlas), 0.0);
    return Surface(stored.x, normalize(vec3(-stored.y, 1.0, -stored.z)), stored.w);
}

// Close up, turf is a ragged layer over earth. It thickens with distance, or far slopes would turn brown.
bool isUnderTurf(float across, uint hash, float range) {
    const float kTexels = 16.0, kThinnest = 4.0, kRaggedness = 2.9;
    const float kThickensFrom = 25.0, kThickening = 0.16;
    const float kHair = 0.002;  // Keeps the top edge in the top row.
    vec2 texel = floor(fract(vec2(across, localWithin.y - kHair)) * kTexels);
    float turf = kThinnest + kRaggedness * unitOf(scramble(uvec3(texel.x, hash, 0u))) +
                 max(range - kThickensFrom, 0.0) * kThickening;
    return faceNormal.y == 0.0 && voxelSize == 1 && kTexels - 1.0 - texel.y > turf;
}

// A hash of the voxel's own coordinates picks one of the block's textures, and shades it a little.
vec3 blockColour(float tone, float range) {
    ivec3 inside = ivec3(floor(localWithin / float(voxelSize) - faceNormal * 0.5));
    uint hash = scramble(uvec3(chunkOrigin) + uvec3(inside * voxelSize));
    vec2 uv = faceNormal.y != 0.0 ? local.xz : vec2(faceNormal.x != 0.0 ? local.z : local.x, local.y);
    int shown = isUnderTurf(uv.x, hash, range) ? blockUnder : block;
    vec4 texel = texture(blockTextures, vec3(uv, shown * VARIANTS + int(hash >> 16) % VARIANTS));
    vec3 tint = mix(vec3(1.0), tone < 0.0 ? coldTint : parchedTint, abs(tone) * texel.a);
    return texel.rgb * tint * varied(unitOf(hash), grain);
}

vec3 albedoHere(float tone, float range) {
    const float kOverlayAlbedo = 0.55;
    vec3 albedo = mix(blockColour(tone, range), overlayColour.rgb * kOverlayAlbedo, overlayColour.a);
#if QUALITY >= QUALITY_MEDIUM
    // Broad patches keep a meadow or a rock face from being one flat colour.
    const vec3 kPatchRepeats = vec3(64.0, 64.0, 192.0);
    const float kPatchiness = 0.56;
    albedo *= varied(noiseAt((eye + position).xzy / NOISE_PERIOD * kPatchRepeats).r, kPatchiness);
#endif
    return albedo;
}

// 0 where each step of voxels is lit as itself, and 1 where they shade as the slope that they stand for.
float remoteness(float range) {
    const vec2 kSlopeShadingStarts = vec2(30.0, 520.0);
    const float kWithoutShadows = 0.75;  // Then the steps are all the relief that there is.
    return ramp(kSlopeShadingStarts, range) * (QUALITY >= QUALITY_MEDIUM ? 1.0 : kWithoutShadows);
}

vec3 shadingNormal(Surface surface, float remote) {
    const float kNearShare = 0.12, kGroundShare = 0.88, kPlantShare = 0.35;  // Of the slope's normal.
    // Islands and deep caves are not on the slope.
    const float kOnSlope = 24.0, kLeastVoxel = 6.0;
    const vec2 kOffSlope = vec2(2.0, 6.0);
    float apart = (abs(surface.daylightFloor - altitude) - kOnSlope) / (float(voxelSize) + kLeastVoxel);
    float farShare = form == FORM_GROUND ? kGroundShare : form == FORM_PLANT ? kPlantShare : kNearShare;
    float share = mix(kNearShare, farShare, remote) * (1.0 - ramp(kOffSlope, apart));
    return normalize(mix(faceNormal, surface.normal, share) + 1e-4);
}

float openness(float remote) {
    const float kNearNooks = 0.72, kFarGroundNooks = 0.15, kFarOtherNooks = 0.6;  // How dark they are.
    float nook = mix(mix(occlusion.x, occlusion.y, quadUv.x), mix(occlusion.z, occlusion.w, quadUv.x), quadUv.y);
    return 1.0 - saturate(nook) * mix(kNearNooks, form == FORM_GROUND ? kFarGroundNooks : kFarOtherNooks, remote);
}

// Voxels lie some way off the smooth surface, more so on steep ground, and that does not count as being under it.
float belowDaylight(Surface surface) {
    float steepness = 1.0 / max(surface.normal.y, 0.1);
    float slack = float(voxelSize) * (2.0 * steepness + (altitude < 0.0 ? 1.0 : 0.0));
    return surface.daylightFloor - altitude - slack;
}

// 1 where the light of a cave has given out: it may run on into a level that has no caves, and so end in a wall.
float pastCaveSight(float range) { return eyeUnderground * ramp(CAVE_SIGHT * vec2(0.5, 1.0), range); }

// Some daylight gets into shallow caves.
float daylightHere(Surface surface, float range) {
    const float kDimmingDepth = 26.0, kRoof = 1.0;
    return 1.0 - smoothstep(0.0, mix(kDimmingDepth, kRoof, pastCaveSight(range)), belowDaylight(surface));
}

// 1 if this and the eye are both under the ground, even where a cave mouth lets daylight in.
float sharesCave(Surface surface) {
    const vec2 kUnderRoof = vec2(0.0, 2.0);
    float opening = textureLod(openingAtlas, placeIn(openingAtlas), 0.0).r * 255.0;
    return eyeUnderground * ramp(kUnderRoof, belowDaylight(surface) + opening);
}

Material materialHere(Surface surface, float range) {
    float remote = remoteness(range);
    return Material(albedoHere(surface.tone, range), shadingNormal(surface, remote), openness(remote),
                    daylightHere(surface, range));
}
