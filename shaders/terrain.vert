#include "frame.glsl"
#include "view.glsl"
#include "quad.glsl"

out vec3 position;
out vec3 local;
centroid out vec3 localWithin;  // Never past the edge of the quad, as a multisampled pixel's centre may be.
out float altitude;
out vec2 quadUv;
flat out vec4 occlusion;
flat out vec3 faceNormal;
flat out ivec4 chunk;
flat out ivec2 blockAndTile;
flat out vec4 overlayColour;

vec3 rainbow(float turn) {
    vec3 wave = 0.5 + 0.5 * cos(6.2832 * (turn + vec3(0.0, 0.67, 0.33)));
    return wave * wave;
}

vec4 overlayOf(Corner corner) {
    const vec3 kVerdicts[3] = vec3[](vec3(0.1, 0.25, 0.9), vec3(0.05, 0.8, 0.1), vec3(1.0, 0.02, 0.02));
    if (overlay == OVERLAY_LEVELS) return vec4(rainbow(log2(float(corner.chunk.w)) * 0.14), 0.75);
    if (overlay == OVERLAY_REVISITS) return vec4(kVerdicts[corner.extra.z], 0.65);
    if (overlay == OVERLAY_ORDER) return vec4(rainbow(0.7 - 0.7 * float(corner.extra.w) / newestSerial), 0.75);
    return vec4(0.0);
}

void main() {
    Corner corner = pullCorner();

    // Greedy quads meet in T-junctions, where rounding would leave pinholes. Each grows by a sliver of a pixel.
    float range = length(corner.position);
    float squareOn = max(abs(dot(corner.position, corner.normal)), 0.06 * range + 1e-6);
    vec2 outward = corner.uv * 2.0 - 1.0;
    vec3 growth = (corner.uAxis * outward.x + corner.vAxis * outward.y) * (0.02 * pixelAngle * range * range / squareOn);

    position = corner.position + growth;
    local = localWithin = corner.local;
    altitude = float(corner.chunk.y) + corner.local.y;
    quadUv = corner.uv;
    occlusion = vec4((uvec4(corner.quad.y) >> uvec4(9, 11, 13, 15)) & 3u) / 3.0;
    faceNormal = corner.normal;
    chunk = corner.chunk;
    blockAndTile = ivec2((corner.quad.y >> 1) & 255u, corner.extra.y);
    overlayColour = overlayOf(corner);
    gl_ClipDistance[0] = mirrored ? altitude - kSeaLevel : 1.0;  // Some drivers clip even when it is switched off.
    gl_Position = toClip * vec4(position, 1.0);
}
