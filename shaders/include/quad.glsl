// Packed quads, and the table of the chunks that they belong to.
uniform isampler2D slots;

ivec2 placeInList(int index) { return ivec2(index & (ROW_LENGTH - 1), index / ROW_LENGTH); }

// The bits are those of Quad in src/yonder/mesh/mesh.hpp, with the chunk's slot in the top 15.
struct Quad {
    vec3 voxel;
    vec2 size;
    vec3 normal, uAxis, vAxis;
    int block;
    vec4 occlusion;
    int slot;
};

Quad unpackQuad(uvec2 bits) {
    Quad quad;
    quad.voxel = vec3((uvec3(bits.x) >> uvec3(6, 0, 12)) & 63u) - 1.0;
    quad.size = vec2((uvec2(bits.x) >> uvec2(18, 24)) & 63u);
    uint axis = (bits.x >> 31) | ((bits.y & 1u) << 1);
    quad.normal = vec3(equal(uvec3(axis), uvec3(0u, 1u, 2u))) * ((bits.x & 0x40000000u) != 0u ? 1.0 : -1.0);
    quad.uAxis = axis == 1u ? vec3(1, 0, 0) : vec3(0, 1, 0);
    quad.vAxis = axis == 2u ? vec3(1, 0, 0) : vec3(0, 0, 1);
    quad.block = int((bits.y >> 1) & 255u);
    quad.occlusion = vec4((uvec4(bits.y) >> uvec4(9, 11, 13, 15)) & 3u) / 3.0;
    quad.slot = int(bits.y >> 17);
    return quad;
}

// ChunkSlot in src/viewer/render/store/terrain_store.hpp.
struct Chunk {
    ivec3 origin;
    int voxelSize, voxelHeight, tile, verdict, serial;
};

Chunk pullChunk(int slot) {
    ivec4 first = texelFetch(slots, placeInList(slot * 2), 0);
    ivec4 second = texelFetch(slots, placeInList(slot * 2 + 1), 0);
    return Chunk(first.xyz, first.w, second.x, second.y, second.z, second.w);
}

// The way from the eye to a chunk's origin. Subtract in integers first: a float cannot tell blocks apart past 2^24.
ivec3 blocksTo(Chunk chunk) { return ivec3(uvec3(chunk.origin) - uvec3(eyeBlock.xyz)); }

vec3 voxelShape(Chunk chunk) { return vec3(chunk.voxelSize, chunk.voxelHeight, chunk.voxelSize); }
