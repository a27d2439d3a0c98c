// Reads the levels of a WaterMap in src/yonder/drawable/water_map.hpp.
uniform usampler2D waterLevels;

const int kFullCover = (1 << COVER_BITS) - 1;

// The water's level and cover in the column that lies `side` voxels in front of the face.
ivec2 waterColumn(Hit hit, float side) {
    ivec2 column = ivec2(floor(hit.local.xz / hit.voxel + hit.normal.xz * side));
    column = clamp(column, -1, CHUNK_SIZE) + 1;
    uvec4 four = texelFetch(waterLevels, cornerInAtlas(hit) + (column >> 1), 0);
    uvec2 two = (column.y & 1) == 0 ? four.xy : four.zw;
    int bits = hit.chunk.tile < HAS_WATER ? 0 : int((column.x & 1) == 0 ? two.x : two.y);
    return ivec2(bits >> COVER_BITS, bits & kFullCover);
}
