// Pulls a corner of a packed quad out of the textures that list quads and chunks.
uniform usampler2D quads;
uniform isampler2D slots;

ivec2 placeInList(int index) { return ivec2(index & (ROW_LENGTH - 1), index / ROW_LENGTH); }

// The bits are those of Quad in src/yonder/mesh/mesh.hpp, with the chunk's slot in the top 15.
struct Quad {
    vec3 voxel;
    vec2 size;
    uint axis;
    bool positive;
    int block;
    vec4 occlusion;
    int slot;
};

Quad pullQuad(int index) {
    uvec2 bits = texelFetch(quads, placeInList(index), 0).xy;
    Quad quad;
    quad.voxel = vec3((uvec3(bits.x) >> uvec3(6, 0, 12)) & 63u) - 1.0;
    quad.size = vec2((uvec2(bits.x) >> uvec2(18, 24)) & 63u);
    quad.positive = (bits.x & 0x40000000u) != 0u;
    quad.axis = (bits.x >> 31) | ((bits.y & 1u) << 1);
    quad.block = int((bits.y >> 1) & 255u);
    quad.occlusion = vec4((uvec4(bits.y) >> uvec4(9, 11, 13, 15)) & 3u) / 3.0;
    quad.slot = int(bits.y >> 17);
    return quad;
}

// ChunkSlot in src/viewer/render/terrain_store.hpp.
struct Chunk {
    ivec3 origin;
    int voxelSize, voxelHeight, tile, verdict, serial;
};

Chunk pullChunk(int slot) {
    ivec4 first = texelFetch(slots, placeInList(slot * 2), 0);
    ivec4 second = texelFetch(slots, placeInList(slot * 2 + 1), 0);
    return Chunk(first.xyz, first.w, second.x, second.y, second.z, second.w);
}

struct Corner {
    Quad quad;
    Chunk chunk;
    vec2 uv;  // 0 or 1.
    vec3 normal, uAxis, vAxis;
    vec3 local;  // In blocks from the chunk's origin.
    vec3 position;
};

Corner pullCorner() {
    Quad quad = pullQuad(gl_VertexID >> 2);
    Chunk chunk = pullChunk(quad.slot);
    vec3 along = vec3(equal(uvec3(quad.axis), uvec3(0u, 1u, 2u)));
    vec3 normal = quad.positive ? along : -along;
    vec3 uAxis = quad.axis == 1u ? vec3(1, 0, 0) : vec3(0, 1, 0);
    vec3 vAxis = quad.axis == 2u ? vec3(1, 0, 0) : vec3(0, 0, 1);
    vec2 uv = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
    if (quad.positive != (quad.axis == 0u)) uv = uv.yx;  // Keeps the winding counter-clockwise.

    vec3 voxel = quad.voxel + max(normal, 0.0) + uAxis * quad.size.x * uv.x + vAxis * quad.size.y * uv.y;
    vec3 local = voxel * vec3(chunk.voxelSize, chunk.voxelHeight, chunk.voxelSize);
    // Subtract in integers first: a float cannot tell blocks apart past 2^24.
    vec3 position = vec3(ivec3(uvec3(chunk.origin) - uvec3(eyeBlock.xyz)) + ivec3(local)) - eyeFraction;
    return Corner(quad, chunk, uv, normal, uAxis, vAxis, local, position);
}
