// What a fragment of terrain is made of, and how open it is to the sky.
uniform sampler2DArray blockTextures;

const float kBlockTexels = 16.0;  // Texels along the side of a block.

struct Material {
    vec3 albedo;
    vec3 normal;
    float open;  // 1 on a flat face, and less where ambient occlusion darkens it.
    float daylight;  // 1 under the sky, and 0 deep in a cave.
    float translucency;  // 1 for leaves and grass, which light comes through.
    float shade;     // 1 on the floor of a forest.
};

// Once voxels are as large as trees and houses, those only colour the ground.
int formOf(Hit hit) { return hit.voxel < TREE_SIZE ? looks[hit.block].form : FORM_GROUND; }

// Whether trees are painted here: on voxels as large as trees are, and on finer ones in a dense wood, whose crowns have
// run together.
bool isFarWood(Hit hit, Surface surface) {
    const float kClosed = 0.6, kLeastInAWood = QUALITY >= QUALITY_MEDIUM ? 4.0 : 2.0;
    return hit.voxel >= (surface.woods > kClosed ? kLeastInAWood : TREE_SIZE) && looks[hit.block].translucency > 0.0;
}

// Close up, turf is a ragged layer over earth. It thickens with distance, or far slopes would turn brown.
bool isUnderTurf(Hit hit, float across, uint hash) {
    const float kThinnest = 4.0, kRaggedness = 2.9;
    const float kThickensFrom = 25.0, kThickening = 0.16;
    vec2 texel = floor(fract(vec2(across, hit.local.y)) * kBlockTexels);
    float turf = kThinnest + kRaggedness * unitOf(scramble(uvec3(texel.x, hash, 0u))) +
                 max(hit.range - kThickensFrom, 0.0) * kThickening;
    return isWall(hit) && hit.voxel == 1.0 && kBlockTexels - 1.0 - texel.y > turf;
}

// Which of a texture's mip levels has texels the size of a pixel.
float mipLevel(Hit hit) {
    const float kSharpening = 0.5;
    float facing = max(abs(dot(hit.position, hit.normal)) / hit.range, 0.01);
    return log2(kBlockTexels * hit.range * pixelAngle * inversesqrt(facing)) - kSharpening;
}

vec3 climateTint(float tone, float share) {
    return mix(vec3(1.0), tone < 0.0 ? coldTint : parchedTint, abs(tone) * share);
}

// A block's layer holds its variants two by two. Reading at the middle of a texel keeps within the one variant.
vec4 blockTexel(int block, int variant, vec2 uv, float mip) {
    ivec2 texel = (ivec2(floor(uv * kBlockTexels)) & (int(kBlockTexels) - 1)) +
                  ivec2(variant & 1, variant >> 1) * int(kBlockTexels);
    return textureLod(blockTextures, vec3((vec2(texel) + 0.5) / (2.0 * kBlockTexels), block), mip);
}

// A hash of the voxel's own coordinates picks one of the block's textures, and shades it a little.
vec3 blockColour(Hit hit, Surface surface) {
    const float kAfar = 0.07, kSoilDepth = 5.0;  // In blocks to a pixel, and in voxels.
    const float kLastMip = 4.0;  // That level is one flat colour.
    ivec3 inside = ivec3(floor(hit.local / hit.voxel - hit.normal * 0.5));
    uint hash = scramble(uvec3(hit.chunk.origin) + uvec3(inside * hit.chunk.voxelSize));
    vec2 uv = hit.normal.y != 0.0 ? hit.local.xz : vec2(hit.normal.x != 0.0 ? hit.local.z : hit.local.x, hit.local.y);
    bool isAfar = hit.range * pixelAngle > kAfar * (1.0 + pixelDither()) &&
                  hit.altitude > surface.daylightFloor - kSoilDepth * hit.voxel;
    Look look = looks[hit.block];
    int shown = isUnderTurf(hit, uv.x, hash)         ? blockUnder(look)
                : isAfar && look.form == FORM_GROUND ? blockAfar(look)
                                                     : hit.block;
    vec4 texel = vec4(looks[shown].colour, looks[shown].tint);
    float mip = mipLevel(hit);
    if (mip < kLastMip) texel = blockTexel(shown, int(hash >> 16) % VARIANTS, uv, mip);
    return texel.rgb * climateTint(surface.tone, texel.a) *
           varied(unitOf(hash), isFarWood(hit, surface) ? 0.0 : look.grain);
}

vec3 sprigColour(Hit hit, float tone) {
    const float kBlade = 2.6, kTuft = 2.2;  // 3 would be the block's own colour, but they catch more light.
    Look look = looks[hit.block];
    return hit.paint.a == 1.0 ? hit.paint.rgb
                              : (look.translucency > 0.0 ? kTuft : kBlade) * hit.paint.rgb * look.colour *
                                    climateTint(tone, look.tint);
}

// 0 where each step of voxels is lit as itself, and 1 where they shade as the slope that they stand for.
float remoteness(float range) {
    const vec2 kSlopeShadingStarts = vec2(0.025, 0.34);  // In blocks to a pixel.
    return ramp(kSlopeShadingStarts, range * pixelAngle);
}

vec3 albedoHere(Hit hit, Surface surface, Mottling mottling, Weathering weathering) {
    const float kBroad = 0.5, kFine = 0.4, kYellowing = 0.9, kUnderGrass = 0.68, kUnderWoods = 0.35;
    const float kSteepShore = 0.97, kFrozen = -0.85;
    const vec3 kWetSand = vec3(0.3, 0.27, 0.17);
    Look look = looks[hit.block];
    vec3 albedo = onSprig(hit) ? sprigColour(hit, surface.tone) : blockColour(hit, surface);
    if (look.form == FORM_BUILT) return albedo;
    // What lies between sprigs is in their shade.
    if (!onSprig(hit) && look.tint > 0.0)
        albedo *= mix(kUnderGrass, 1.0, smoothstep(0.0, SPRIG_SIGHT, hit.range));
    if (hit.voxel > 1.0 && look.form == FORM_GROUND) albedo *= 1.0 - kUnderWoods * surface.woods * look.tint;
    albedo.r *= 1.0 + mottling.fine.g * kYellowing * sign(look.tint);
    albedo *= mix(vec3(1.0), weatheredColour(weathering), look.rock);
    // A coarse voxel would widen the wet sand of a steep shore into a bright line.
    bool isSteepShore = hit.voxel > 1.0 && hit.altitude <= hit.voxel && surface.normal.y < kSteepShore;
    if (isSteepShore && surface.tone > kFrozen) albedo = min(albedo, kWetSand);
    return albedo * (1.0 + mottling.broad * kBroad + mottling.fine.r * kFine);
}

// How far a face is lit as the slope that it stands for, and not as itself.
float slopeShare(Hit hit, Surface surface, FarLand far, float remote) {
    // The upward part of the normal, from a cliff to a slope. A cliff's walls are real, and not just steps.
    const vec2 kCliff = vec2(0.25, 0.55);
    const float kCliffShare = 0.8, kCoarse = 0.9;
    const float kNearShare = 0.12, kGroundShare = 0.94, kPlantShare = 0.35, kWoodShare = 0.9;
    int form = formOf(hit);
    float groundShare =
        QUALITY >= QUALITY_MEDIUM ? mix(kCliffShare, kGroundShare, ramp(kCliff, surface.normal.y)) : kGroundShare;
    float farShare = form == FORM_GROUND ? groundShare : form == FORM_PLANT ? kPlantShare : kNearShare;
    if (isFarWood(hit, surface)) farShare = kWoodShare;
    return mix(kNearShare, farShare, hit.voxel > 1.0 ? max(remote, kCoarse) : remote) * far.onSlope;
}

float openness(Hit hit, float remote) {
    const float kNearOcclusion = 0.64, kFarGroundOcclusion = 0.15,
                kFarOtherOcclusion = 0.6;  // How dark ambient occlusion is.
    return 1.0 - hit.occlusion *
                     mix(kNearOcclusion, formOf(hit) == FORM_GROUND ? kFarGroundOcclusion : kFarOtherOcclusion, remote);
}

const vec3 kTreesDiffer = vec3(0.65, 0.5, 0.3);  // How much trees differ in colour.

Material asFarWood(Material material, Hit hit, FarLand far) {
    const float kShadowsShow = 0.5, kThrough = 0.7;
    Crown crown = crownHere(hit, far);
    return Material(material.albedo * mix(1.0, crown.open, kShadowsShow) * (1.0 + crown.shade * kTreesDiffer),
                    material.normal + crown.lean, material.open * crown.open, material.daylight,
                    looks[hit.block].translucency * kThrough, 0.0);
}

// Shades a tree that is made of voxels. Its tip stands clear of the other trees, and its foot is dark among them.
Material asTree(Material material, Hit hit, Surface surface, FarLand far) {
    const float kTreeHeight = 22.0, kDarkAtFoot = 0.4, kTips = 0.15, kDarkInWood = 0.85, kOwnGreen = 0.6,
                kFraying = 3.0;
    float low = 1.0 - saturate(far.above / kTreeHeight);
    vec2 place = eye.xz + hit.position.xz + far.grain.xy * kFraying;
    float own = QUALITY < QUALITY_MEDIUM ? 0.0 : patternAt(place * CROWN_TEXELS, kCrownLayer).w - 0.5;
    material.open *= 1.0 - kDarkAtFoot * low * remoteness(hit.range);
    if (looks[hit.block].translucency > 0.0)
        material.albedo *= 1.0 + surface.woods * (kTips - low) * kDarkInWood + own * kOwnGreen * kTreesDiffer;
    return material;
}

Material materialHere(Hit hit, Surface surface, FarLand far) {
    const vec2 kUnderCanopy = vec2(6.0, 23.0);
    float remote = remoteness(hit.range);
    float height = hit.altitude - surface.daylightFloor;
    bool isPlant = formOf(hit) == FORM_PLANT;
    Mottling mottling = mottlingAt(hit);
    Weathering weathering = weatheringAt(hit, surface, far, mottling);
    Material material =
        Material(albedoHere(hit, surface, mottling, weathering), slopeNormal(hit, surface, far, mottling, weathering),
                 openness(hit, remote), daylightHere(hit, surface),
                 onSprig(hit) ? 1.0
                 : isPlant    ? looks[hit.block].translucency
                              : 0.0,
                 hit.voxel < TREE_SIZE ? surface.woods * (1.0 - ramp(kUnderCanopy, height)) : 0.0);
    if (isFarWood(hit, surface)) {
        material = asFarWood(material, hit, far);
    } else if (isPlant) {
        material = asTree(material, hit, surface, far);
    } else {
        material.open *= mix(1.0, prominence(hit, surface), looks[hit.block].rock * far.onSlope * material.daylight);
    }
    material.normal = normalize(mix(hit.normal, material.normal, slopeShare(hit, surface, far, remote)) + 1e-4);
    return material;
}
