#include "frame.glsl"
#include "view.glsl"
#include "quad.glsl"
#include "corner.glsl"

flat out uvec2 quadBits;

// Greedy quads meet in T-junctions, where rounding would leave pinholes. So each grows by a sliver of a pixel.
vec3 sliver(Corner corner) {
    const float kPixels = max(0.02, 1.0 / float(1 << SUBPIXEL_BITS));
    const float kFlattestView = 0.06;  // Without this limit, a quad seen edge on would grow without end.
    float range = length(corner.position);
    float squareOn = max(abs(dot(corner.position, corner.quad.normal)), kFlattestView * range + 1e-6);
    vec2 outward = corner.uv * 2.0 - 1.0;
    return (corner.quad.uAxis * outward.x + corner.quad.vAxis * outward.y) *
           (kPixels * pixelAngle * range * range / squareOn);
}

// The mirror must not show what is under its water. Quads are upright or level, so this cuts them off exactly: corners
// move up to the surface, and a level quad that is under it shrinks to a point.
Corner cutAtTheMirror(Corner corner) {
    float sunk = max(mirrorLevel + kSeaLevel - float(corner.chunk.origin.y) - corner.local.y, 0.0);
    corner.position.y += sunk;
    if (sunk > 0.0 && corner.quad.normal.y != 0.0) corner.position = vec3(0.0);
    return corner;
}

void main() {
    Corner corner = pullCorner();
    if (mirrored) corner = cutAtTheMirror(corner);
    quadBits = corner.bits;
    gl_Position = toClip * vec4(corner.position + sliver(corner), 1.0);
}
