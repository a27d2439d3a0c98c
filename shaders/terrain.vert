#define VARYING out
#include "frame.glsl"
#include "view.glsl"
#include "quad.glsl"
#include "palette.glsl"
#include "terrain_varyings.glsl"

vec3 rainbow(float turn) {
    const float kFullTurn = 6.2832;
    vec3 wave = 0.5 + 0.5 * cos(kFullTurn * (turn + vec3(0.0, 0.67, 0.33)));
    return wave * wave;
}

// A colour, and how far it replaces the block's own.
vec4 overlayOf(Chunk chunk) {
    const vec3 kVerdicts[3] = vec3[](vec3(0.1, 0.25, 0.9), vec3(0.05, 0.8, 0.1), vec3(1.0, 0.02, 0.02));
    const float kTurnPerLevel = 0.14, kBlue = 0.7, kRainbowShare = 0.75, kVerdictShare = 0.65;
    if (overlay == OVERLAY_LEVELS) return vec4(rainbow(log2(float(chunk.voxelSize)) * kTurnPerLevel), kRainbowShare);
    if (overlay == OVERLAY_REVISITS) return vec4(kVerdicts[chunk.verdict], kVerdictShare);
    if (overlay == OVERLAY_ORDER) return vec4(rainbow(kBlue - kBlue * float(chunk.serial) / newestSerial), kRainbowShare);
    return vec4(0.0);
}

// Greedy quads meet in T-junctions, where rounding would leave pinholes. So each grows by a sliver of a pixel.
vec3 sliver(Corner corner) {
    const float kPixels = 0.02;
    const float kFlattestView = 0.06;  // Or a quad seen edge on would grow without end.
    float range = length(corner.position);
    float squareOn = max(abs(dot(corner.position, corner.normal)), kFlattestView * range + 1e-6);
    vec2 outward = corner.uv * 2.0 - 1.0;
    return (corner.uAxis * outward.x + corner.vAxis * outward.y) * (kPixels * pixelAngle * range * range / squareOn);
}

// Once voxels are as large as trees and houses, those only colour the ground.
void describeBlock(int id, int size) {
    const int kTreeSize = 8;
    Look look = looks[id];
    block = id;
    blockUnder = look.under;
    form = size < kTreeSize ? look.form : FORM_GROUND;
    grain = look.grain;
    ownLight = look.glow + look.nightGlow * night;
}

// The mirror must not show what is under its water. Quads are upright or level, so this cuts them off exactly: corners
// move up to the surface, and a level quad that is under it shrinks to a point.
Corner cutAtTheMirror(Corner corner) {
    float sunk = max(mirrorLevel + kSeaLevel - float(corner.chunk.origin.y) - corner.local.y, 0.0);
    corner.local.y += sunk;
    corner.position.y += sunk;
    if (sunk > 0.0 && corner.normal.y != 0.0) corner.position = vec3(0.0);
    return corner;
}

void main() {
    Corner corner = pullCorner();
    if (mirrored) corner = cutAtTheMirror(corner);
    position = corner.position + sliver(corner);
    local = localWithin = corner.local;
    altitude = float(corner.chunk.origin.y) + corner.local.y;
    quadUv = corner.uv;
    occlusion = corner.quad.occlusion;
    faceNormal = corner.normal;
    chunkOrigin = corner.chunk.origin;
    voxelSize = corner.chunk.voxelSize;
    atlasTile = corner.chunk.tile;
    describeBlock(corner.quad.block, corner.chunk.voxelSize);
    overlayColour = overlayOf(corner.chunk);
    gl_Position = toClip * vec4(position, 1.0);
}
