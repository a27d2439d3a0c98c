// What a fragment of terrain is made of, and how open it is to the sky.
uniform sampler2DArray blockTextures;
uniform sampler2D heightAtlas;
uniform sampler2D lookAtlas;

// The smooth land that the voxels stand for: SurfaceMap in src/yonder/drawable/surface_map.hpp.
struct Surface {
    float daylightFloor;
    vec3 normal;
    float tone;
    float around;
    float woods;
    float opening;
};

struct Material {
    vec3 albedo;
    vec3 normal;
    float open;      // 1 on a flat face, and less in a nook.
    float daylight;  // 1 under the sky, and 0 deep in a cave.
    float through;   // 1 for leaves and grass, which light comes through.
    float shade;     // 1 on the floor of a forest.
};

// Once voxels are as large as trees and houses, those only colour the ground.
int formOf(Hit hit) {
    const float kTreeSize = 8.0;
    return hit.voxel < kTreeSize ? looks[hit.block].form : FORM_GROUND;
}

Surface surfaceHere(Hit hit) {
    vec2 heights = readAtlas(heightAtlas, hit).xy;
    vec4 look = (readAtlas(lookAtlas, hit) * 255.0 - 128.0) / 127.0;
    vec3 normal = vec3(look.x, sqrt(max(1.0 - dot(look.xy, look.xy), 0.005)), look.y);
    return Surface(heights.x, normal, look.z, heights.y, max(look.w, 0.0), max(-look.w, 0.0) * DEEPEST_OPENING);
}

// Close up, turf is a ragged layer over earth. It thickens with distance, or far slopes would turn brown.
bool isUnderTurf(Hit hit, float across, uint hash) {
    const float kTexels = 16.0, kThinnest = 4.0, kRaggedness = 2.9;
    const float kThickensFrom = 25.0, kThickening = 0.16;
    vec2 texel = floor(fract(vec2(across, hit.local.y)) * kTexels);
    float turf = kThinnest + kRaggedness * unitOf(scramble(uvec3(texel.x, hash, 0u))) +
                 max(hit.range - kThickensFrom, 0.0) * kThickening;
    return hit.normal.y == 0.0 && hit.voxel == 1.0 && kTexels - 1.0 - texel.y > turf;
}

// Which of a texture's mip levels has texels the size of a pixel.
float mipLevel(Hit hit) {
    const float kTexels = 16.0, kSharpening = 0.5;
    float facing = max(abs(dot(hit.position, hit.normal)) / hit.range, 0.01);
    return log2(kTexels * hit.range * pixelAngle * inversesqrt(facing)) - kSharpening;
}

vec3 climateTint(float tone, float share) { return mix(vec3(1.0), tone < 0.0 ? coldTint : parchedTint, abs(tone) * share); }

// A hash of the voxel's own coordinates picks one of the block's textures, and shades it a little.
vec3 blockColour(Hit hit, Surface surface) {
    const float kAfar = 0.07, kSoilDepth = 5.0;  // In blocks to a pixel, and in voxels.
    ivec3 inside = ivec3(floor(hit.local / hit.voxel - hit.normal * 0.5));
    uint hash = scramble(uvec3(hit.chunk.origin) + uvec3(inside * hit.chunk.voxelSize));
    vec2 uv = hit.normal.y != 0.0 ? hit.local.xz : vec2(hit.normal.x != 0.0 ? hit.local.z : hit.local.x, hit.local.y);
    bool isAfar = hit.range * pixelAngle > kAfar * (1.0 + pixelDither()) && hit.altitude > surface.daylightFloor - kSoilDepth * hit.voxel;
    int shown = isUnderTurf(hit, uv.x, hash) ? looks[hit.block].under : isAfar ? looks[hit.block].afar : hit.block;
    vec4 texel = textureLod(blockTextures, vec3(uv, shown * VARIANTS + int(hash >> 16) % VARIANTS), mipLevel(hit));
    return texel.rgb * climateTint(surface.tone, texel.a) * varied(unitOf(hash), looks[hit.block].grain);
}

vec3 sprigColour(Hit hit, float tone) {
    const float kBlade = 2.6, kSpray = 2.2;  // 3 would be the block's own colour, but they catch more light.
    Look look = looks[hit.block];
    return hit.paint.a == 1.0 ? hit.paint.rgb : (look.through > 0.0 ? kSpray : kBlade) * hit.paint.rgb * look.colour * climateTint(tone, look.tint);
}

// 0 where each step of voxels is lit as itself, and 1 where they shade as the slope that they stand for.
float remoteness(float range) {
    const vec2 kSlopeShadingStarts = vec2(0.03, 0.42);  // In blocks to a pixel.
    const float kWithoutShadows = 0.75;  // Then the steps are all the relief that there is.
    return ramp(kSlopeShadingStarts, range * pixelAngle) * (QUALITY >= QUALITY_MEDIUM ? 1.0 : kWithoutShadows);
}

// Noises around 0 that keep a meadow or a mountainside from being one flat colour.
struct Mottling {
    float broad;
    vec3 fine;  // A few dozen blocks across, and longer up a slope.
};

Mottling mottlingAt(Hit hit) {
#if QUALITY >= QUALITY_MEDIUM
    const vec3 kBroadRepeats = vec3(64.0, 64.0, 192.0), kFineRepeats = vec3(160.0, 160.0, 320.0);
    const float kBlurredBeyond = 22.0;  // Blocks to a pixel.
    vec3 place = (eye + hit.position).xzy / NOISE_PERIOD;
    return Mottling(noiseAt(place * kBroadRepeats).r - 0.5,
                    (noiseAt(place * kFineRepeats).rgb - 0.5) * saturate(1.0 - hit.range * pixelAngle / kBlurredBeyond));
#else
    return Mottling(0.0, vec3(0.0));
#endif
}

vec3 albedoHere(Hit hit, Surface surface, Mottling mottling) {
    const float kBroad = 0.5, kFine = 0.4, kYellowing = 0.9;
    const float kFarCanopy = 0.68;  // From afar, much of it is the shadow between its crowns.
    const float kUnderGrass = 0.68;
    Look look = looks[hit.block];
    vec3 albedo = hit.paint.a > 0.0 ? sprigColour(hit, surface.tone) : blockColour(hit, surface);
    if (look.through > 0.0 && formOf(hit) == FORM_GROUND) albedo *= kFarCanopy;
    if (look.form == FORM_BUILT) return albedo;
    // What lies between sprigs is in their shade.
    if (hit.paint.a == 0.0 && look.tint > 0.0)
        albedo *= mix(kUnderGrass, 1.0, smoothstep(0.0, SPRIG_SIGHT, hit.range));
    albedo.r *= 1.0 + mottling.fine.g * kYellowing * sign(look.tint);
#if QUALITY >= QUALITY_MEDIUM
    // Bands of rock that are too broad for the blocks' own strata to show.
    const float kBandHeight = 46.0, kBanding = 0.16, kBandsBend = 3.0;
    float band = sin((hit.altitude / kBandHeight + mottling.broad * kBandsBend + mottling.fine.r) * kFullTurn);
    if (look.tint == 0.0) albedo *= 1.0 + kBanding * band * (1.0 - surface.normal.y) * remoteness(hit.range);
#endif
    return albedo * (1.0 + mottling.broad * kBroad + mottling.fine.r * kFine);
}

vec3 shadingNormal(Hit hit, Surface surface, Mottling mottling, float remote) {
    const float kNearShare = 0.12, kGroundShare = 0.88, kPlantShare = 0.35;  // Of the slope's normal.
    // Islands and deep caves are not on the slope.
    const float kOnSlope = 24.0, kLeastVoxel = 6.0;
    const vec2 kOffSlope = vec2(2.0, 6.0);
    float apart = (abs(surface.daylightFloor - hit.altitude) - kOnSlope) / (hit.voxel + kLeastVoxel);
    int form = formOf(hit);
    float farShare = form == FORM_GROUND ? kGroundShare : form == FORM_PLANT ? kPlantShare : kNearShare;
    float share = mix(kNearShare, farShare, remote) * (1.0 - ramp(kOffSlope, apart));
    // Steep rock and far canopies are rougher than their voxels can show.
    const float kCrags = 1.5, kCrowns = 0.9;
    float rough = looks[hit.block].through > 0.0 ? kCrowns : looks[hit.block].tint > 0.0 ? 0.0 : kCrags * (1.0 - surface.normal.y);
    vec3 slope = surface.normal + vec3(mottling.fine.g, 0.0, mottling.fine.b) * rough;
    return normalize(mix(hit.normal, slope, share) + 1e-4);
}

float openness(Hit hit, float remote) {
    const float kNearNooks = 0.64, kFarGroundNooks = 0.15, kFarOtherNooks = 0.6;  // How dark they are.
    return 1.0 - hit.nook * mix(kNearNooks, formOf(hit) == FORM_GROUND ? kFarGroundNooks : kFarOtherNooks, remote);
}

// Voxels lie some way off the smooth surface, more so on steep ground, and that does not count as being under it.
float belowDaylight(Hit hit, Surface surface) {
    float steepness = 1.0 / max(surface.normal.y, 0.1);
    float slack = hit.voxel * (2.0 * steepness + (hit.altitude < 0.0 ? 1.0 : 0.0));
    return surface.daylightFloor - hit.altitude - slack;
}

// 1 where the light of a cave has given out: it may run on into a level that has no caves, and so end in a wall.
float pastCaveSight(float range) { return eyeUnderground * ramp(CAVE_SIGHT * vec2(0.5, 1.0), range); }

// Some daylight gets into shallow caves.
float daylightHere(Hit hit, Surface surface) {
    const float kDimmingDepth = 26.0, kRoof = 1.0;
    return 1.0 - smoothstep(0.0, mix(kDimmingDepth, kRoof, pastCaveSight(hit.range)), belowDaylight(hit, surface));
}

// 1 if this and the eye are both under the ground, even where a cave mouth lets daylight in.
float sharesCave(Hit hit, Surface surface) {
    const vec2 kUnderRoof = vec2(0.0, 2.0);
    return eyeUnderground * ramp(kUnderRoof, belowDaylight(hit, surface) + surface.opening);
}

Material materialHere(Hit hit, Surface surface) {
    const float kTreeHeight = 14.0, kDarkAtFoot = 0.6, kLargestWithCrowns = 8.0;
    const vec2 kUnderCanopy = vec2(6.0, 23.0);
    float remote = remoteness(hit.range);
    float height = hit.altitude - surface.daylightFloor;
    float lowInCrown = formOf(hit) == FORM_PLANT ? 1.0 - saturate(height / kTreeHeight) : 0.0;
    float through = hit.paint.a > 0.0 ? 1.0 : formOf(hit) == FORM_PLANT ? looks[hit.block].through : 0.0;
    float shade = hit.voxel < kLargestWithCrowns ? surface.woods * (1.0 - ramp(kUnderCanopy, height)) : 0.0;
    Mottling mottling = mottlingAt(hit);
    return Material(albedoHere(hit, surface, mottling), shadingNormal(hit, surface, mottling, remote),
                    openness(hit, remote) * (1.0 - kDarkAtFoot * lowInCrown * remote), daylightHere(hit, surface), through, shade);
}
