// Where the ray of this pixel meets the terrain.
#include "sprig_pixel.glsl"

uniform usampler2D faces;

struct Hit {
    Chunk chunk;
    int block;
    vec3 normal;
    vec3 position;
    vec3 local;  // In blocks from the chunk's origin.
    float altitude;
    float range;
    float voxel;  // The voxel's width, in blocks.
    float occlusion;  // Ambient occlusion: 0 in the open, and 1 in a corner.
    // A sprig's colour. Alpha is 1 if that is its own, a half if it is a factor on its block's, and 0 if the pixel
    // shows a block.
    vec4 paint;
};

// What the faces pass has noted for this pixel. It is 0 where there is only sky.
uvec2 faceHere() { return texelFetch(faces, ivec2(gl_FragCoord.xy), 0).xy; }

Hit blockHit(uvec2 face, Chunk chunk, vec3 ray) {
    const float kInset = 0.002;  // Keeps the place within its quad, where rounding would put it just outside.
    Quad quad = unpackQuad(face);
    vec3 origin = vec3(blocksTo(chunk)) - eyeFraction;
    vec3 first = (quad.voxel + max(quad.normal, 0.0)) * voxelShape(chunk);
    vec3 span = (quad.uAxis * quad.size.x + quad.vAxis * quad.size.y) * voxelShape(chunk);
    float range = abs(dot(origin + first, quad.normal)) / max(abs(dot(ray, quad.normal)), 1e-7);
    vec3 inset = sign(span) * kInset * float(chunk.voxelSize);
    vec3 within = clamp(ray * range - origin - first, inset, span - inset);

    vec3 share = within / max(span, 1.0);
    vec2 edges = mix(quad.occlusion.xz, quad.occlusion.yw, dot(share, quad.uAxis));
    vec3 local = first + within;
    return Hit(chunk, quad.block, quad.normal, origin + local, local, float(chunk.origin.y) + local.y,
               length(origin + local), float(chunk.voxelSize), mix(edges.x, edges.y, dot(share, quad.vAxis)),
               vec4(0.0));
}

Hit sprigHit(uvec2 face, Chunk chunk, vec3 ray) {
    const float kOcclusionAtRoot = 0.85;
    SprigPixel pixel = unpackSprig(face);
    vec3 local = ray * pixel.range + eyeFraction - vec3(blocksTo(chunk));
    return Hit(chunk, blockOfSprig(face), kUp, ray * pixel.range, local, float(chunk.origin.y) + local.y, pixel.range,
               1.0, kOcclusionAtRoot * squared(1.0 - pixel.height), vec4(pixel.colour, pixel.hasOwnColour ? 1.0 : 0.5));
}

Hit hitOn(uvec2 face, vec3 ray) {
    Chunk chunk = pullChunk(int(face.y >> 17));
    if (isSprig(face)) return sprigHit(face, chunk, ray);
    return blockHit(face, chunk, ray);
}

bool onSprig(Hit hit) { return hit.paint.a > 0.0; }
bool isWall(Hit hit) { return hit.normal.y == 0.0; }

// Lamps, sprays and the region are placed relative to the camera. In the reflection the eye is elsewhere: as far under
// the water as the camera is over it.
vec3 cameraToEye() { return kUp * (mirrored ? 2.0 * (eye.y - mirrorLevel - kSeaLevel) : 0.0); }

vec3 fromCamera(Hit hit) { return hit.position + cameraToEye(); }

ivec2 cornerInAtlas(Hit hit) {
    int tile = hit.chunk.tile & (HAS_WATER - 1);
    return ivec2(tile & (ATLAS_COLUMNS - 1), tile / ATLAS_COLUMNS) * int(SURFACE_SIDE);
}

vec4 readAtlas(sampler2D atlas, Hit hit) {
    const float kFilterSteps = 256.0;
    vec2 texel = clamp(hit.local.xz / hit.voxel * 0.5 + 0.25, 0.5, SURFACE_SIDE - 0.5);
    // After this rounding, adding the tile's corner is exact, so where a tile lies in the atlas changes no pixel.
    texel = round(texel * kFilterSteps) / kFilterSteps;
    return textureLod(atlas, (vec2(cornerInAtlas(hit)) + texel) / vec2(textureSize(atlas, 0)), 0.0);
}
