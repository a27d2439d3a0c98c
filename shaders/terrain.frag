#include "frame.glsl"
#include "view.glsl"
#include "atmosphere.glsl"
#include "cloud_layer.glsl"
#include "display.glsl"
#include "shadows.glsl"
#include "water.glsl"

uniform sampler2DArray blockTextures;
uniform sampler2D surfaceAtlas;

in vec3 position;
in vec3 local;
centroid in vec3 localWithin;
in float altitude;
in vec2 quadUv;
flat in vec4 occlusion;
flat in vec3 faceNormal;
flat in ivec4 chunk;
flat in ivec2 blockAndTile;
flat in vec4 overlayColour;
out vec4 fragment;

// SurfaceMap::Texel in src/yonder/stream/stack_builder.hpp.
struct Surface {
    float daylightFloor;
    vec3 normal;
    float tone;
};

Surface surfaceHere() {
    ivec2 size = textureSize(surfaceAtlas, 0);
    ivec2 tile = ivec2(blockAndTile.y % ATLAS_COLUMNS, blockAndTile.y / ATLAS_COLUMNS);
    vec2 texel = clamp(local.xz / float(chunk.w) * 0.5 + 0.25, 0.5, SURFACE_SIDE - 0.5);
    texel = round(texel * 256.0) / 256.0;  // Adding the tile is then exact, so its place in the atlas changes no pixel.
    vec4 stored = textureLod(surfaceAtlas, (vec2(tile) * SURFACE_SIDE + texel) / vec2(size), 0.0) * 2.0 - 1.0;
    vec2 slope = stored.yz * SLOPE_RANGE;
    return Surface(stored.x * HEIGHT_RANGE, normalize(vec3(-slope.x, 1.0, -slope.y)), stored.w);
}

vec3 albedoHere(float tone, float range) {
    // A hash of the voxel's own coordinates picks one of the block's textures, and shades it a little.
    ivec3 inside = ivec3(floor(localWithin / float(chunk.w) - faceNormal * 0.5));
    uint hash = scramble(uvec3(chunk.xyz) + uvec3(inside * chunk.w));
    vec2 uv = faceNormal.y != 0.0 ? local.xz : vec2(faceNormal.x != 0.0 ? local.z : local.x, local.y);

    // Close up, turf is a ragged layer over earth. It thickens with distance, or far slopes would turn brown.
    vec2 grit = floor(fract(vec2(uv.x, localWithin.y - 0.002)) * 16.0);
    float turf = 4.0 + 2.9 * unitOf(scramble(uvec3(grit.x, hash, 0u))) + max(range - 25.0, 0.0) * 0.16;
    bool isEarth = blockAndTile.x == BLOCK_GRASS && faceNormal.y == 0.0 && chunk.w == 1 && 15.0 - grit.y > turf;
    vec4 texel = texture(blockTextures, vec3(uv, (isEarth ? BLOCK_DIRT : blockAndTile.x) * VARIANTS + int(hash >> 16) % VARIANTS));
    vec3 tint = mix(vec3(1.0), tone < 0.0 ? coldTint : parchedTint, abs(tone) * texel.a);
    float grain = blockAndTile.x >= BLOCK_LEAVES && blockAndTile.x <= BLOCK_NEEDLES ? 0.3 : 0.09;
    return texel.rgb * tint * (1.0 + (unitOf(hash) - 0.5) * grain);
}

vec3 withDiagrams(vec3 colour, float range) {
    float pixel = range * pixelAngle;
    if (showBounds != 0) {
        vec3 toEdge = min(local, float(CHUNK_SIZE * chunk.w) - local) + abs(faceNormal) * 1e9;
        if (min(toEdge.x, min(toEdge.y, toEdge.z)) < 1.5 * pixel) colour = vec3(3.0, 2.4, 0.0);
    }
    if (showRegion != 0) {
        vec3 outside = max(regionMin.xyz - position, position - regionMax.xyz);
        float beyond = max(outside.x, max(outside.y, outside.z));
        if (beyond < 0.01) colour = colour * vec3(1.5, 1.05, 0.6) + vec3(0.06, 0.025, 0.0);
        if (abs(beyond) < 4.0 * pixel) colour = vec3(4.0, 0.9, 0.05);
    }
    return colour;
}

void main() {
    float range = length(position);
    vec3 ray = position / range;
    float voxel = float(chunk.w);
    Surface surface = surfaceHere();
    vec3 albedo = mix(albedoHere(surface.tone, range), overlayColour.rgb * 0.55, overlayColour.a);

#if QUALITY > 0
    // Broad patches keep a meadow or a rock face from being one flat colour.
    vec3 place = (eye + position) / NOISE_PERIOD;
    albedo *= 0.72 + 0.56 * textureLod(noiseVolume, place.xzy * vec3(64.0, 64.0, 192.0), 0.0).r;
#endif

    // From afar, steps of voxels should shade as the slope that they stand for. Trees and islands are not on it.
    float buried = surface.daylightFloor - altitude;
    float far = smoothstep(30.0, 520.0, range) * (QUALITY == 0 ? 0.75 : 1.0);
    float onSlope = 1.0 - smoothstep(2.0, 6.0, (abs(buried) - 24.0) / (voxel + 6.0));
    bool isPlant = blockAndTile.x >= BLOCK_LOG && voxel < 8.0;
    vec3 normal = normalize(mix(faceNormal, surface.normal, mix(0.12, isPlant ? 0.35 : 0.88, far) * onSlope) + 1e-4);
    float nook = mix(mix(occlusion.x, occlusion.y, quadUv.x), mix(occlusion.z, occlusion.w, quadUv.x), quadUv.y);
    float open = 1.0 - saturate(nook) * mix(0.72, isPlant ? 0.6 : 0.15, far);
    float steepness = 1.0 / max(surface.normal.y, 0.1);
    float daylight = 1.0 - smoothstep(0.0, 26.0, buried - 2.0 * voxel * steepness - (altitude < 0.0 ? voxel : 0.0));

    bool isUnderSea = altitude < kSeaLevel && eye.y > kSeaLevel && !mirrored;
    float airRange = isUnderSea ? rangeToSea(ray) : range;
    vec3 lifted = isUnderSea ? ray * airRange : position + surface.normal * (voxel < 2.0 || isPlant ? 0.0 : voxel * 0.9);
    float sunlit = sunlitAt(lifted, isUnderSea ? vec3(0, 1, 0) : faceNormal, airRange) * smoothstep(0.0, 0.6, daylight);

    vec3 bounce = lightColour * toLightSource.y * vec3(0.085, 0.085, 0.055) + ambientColour * 0.22;
    vec3 light = lightColour * saturate(dot(normal, toLightSource)) * sunlit * mix(1.0, open, 0.55);
    light += mix(bounce, ambientColour, normal.y * 0.45 + 0.55) * open * (daylight * daylight + 0.012);
    if (eye.y < kSeaLevel && altitude < 0.0) light *= exp(kAbsorption * altitude * 0.3);
    light += vec3(1.5, 1.2, 0.85) * headlamp * (1.0 - daylight * (1.0 - 0.3 * night)) * open *
             (0.3 + 0.7 * saturate(dot(faceNormal, -ray))) / (1.0 + range * range / 500.0);
    if (blockAndTile.x == BLOCK_CRYSTAL) light += 3.5;
    if (blockAndTile.x == BLOCK_WINDOW) light += vec3(34.0, 9.0, 1.3) * night;
    vec3 colour = withDiagrams(albedo * light, range);

    if (isUnderSea) {
        float depth = voxel < 2.0 || surface.daylightFloor > voxel ? kSeaLevel - altitude : max(-surface.daylightFloor, 0.4);
        colour = mix(waterOver(colour, depth, ray, airRange, sunlit, daylight), colour, overlayColour.a * 0.6);
    }
    if (eye.y < kSeaLevel && !mirrored) {
        colour = fromUnderwater(colour, ray, range);
    } else {
        colour = underClouds(throughAir(colour, ray, airRange, max(daylight, eyeDaylight)), ray, airRange);
    }
    fragment = toScreen(colour);
    if (overlay == OVERLAY_HOLES) fragment = vec4(vec3(0.2 + 0.3 * open), 1.0);
}
