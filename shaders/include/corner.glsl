// Vertex pulling: fetches the corner of a quad that this vertex stands for.
uniform usampler2D quads;

uvec2 pullBits() { return texelFetch(quads, placeInList(gl_VertexID >> 2), 0).xy; }
vec2 whichCorner() { return vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1); }

struct Corner {
    uvec2 bits;
    Quad quad;
    Chunk chunk;
    vec2 uv;     // 0 or 1.
    vec3 local;  // In blocks from the chunk's origin.
    vec3 position;
};

Corner pullCorner() {
    uvec2 bits = pullBits();
    Quad quad = unpackQuad(bits);
    Chunk chunk = pullChunk(quad.slot);
    vec2 uv = whichCorner();
    if (dot(quad.normal, vec3(-1, 1, 1)) > 0.0) uv = uv.yx;  // Keeps the winding counter-clockwise.

    vec3 voxel = quad.voxel + max(quad.normal, 0.0) + quad.uAxis * quad.size.x * uv.x + quad.vAxis * quad.size.y * uv.y;
    vec3 local = voxel * voxelShape(chunk);
    return Corner(bits, quad, chunk, uv, local, vec3(blocksTo(chunk) + ivec3(local)) - eyeFraction);
}
