// Which water covers a fragment of terrain. It reads WaterMap in src/yonder/stream/water_map.hpp.

uniform usampler2D waterLevels;
uniform sampler2D currents;

const int kFullCover = (1 << COVER_BITS) - 1;

// Of the column that lies `side` voxels out of this face: its water's level, and its cover.
ivec2 waterColumn(float side) {
    ivec2 column = ivec2(floor(localWithin.xz / float(voxelSize) + faceNormal.xz * side));
    column = clamp(column, faceNormal.y == 0.0 ? -1 : 0, CHUNK_SIZE - (faceNormal.y == 0.0 ? 0 : 1)) + 1;
    uvec4 four = texelFetch(waterLevels, cornerInAtlas() + (column >> 1), 0);
    uvec2 two = (column.y & 1) == 0 ? four.xy : four.zw;
    int bits = int((column.x & 1) == 0 ? two.x : two.y);
    return ivec2(bits >> COVER_BITS, bits & kFullCover);
}

// Coarse voxels would step the colour of the water, so there the depth is that of the smooth bed.
Water seaHere(Surface surface) {
    const float kShallowest = 0.4;
    bool byVoxels = voxelSize == 1 || surface.daylightFloor > float(voxelSize);
    float depth = byVoxels ? kSeaLevel - altitude : max(-surface.daylightFloor, kShallowest);
    return Water(altitude < kSeaLevel && !mirrored ? 1.0 : 0.0, kSeaLevel, depth, vec2(0.0), 0.0);
}

// A river that is narrower than a voxel, or tumbles down the side of one, is painted on the ground.
float paintedCover(ivec2 ahead) {
    const float kTallestFall = 80.0;
    bool isBed = voxelSize > 1 && form == FORM_GROUND && altitude < float(ahead.x + 3 * voxelSize) + kTallestFall;
    return isBed ? float(min(ahead.y, waterColumn(-0.5).y)) / float(kFullCover) : 0.0;
}

Water waterHere(Surface surface) {
    const float kShallowest = 0.6, kPaintedDepth = 5.0, kFaintFlow = 0.2;
    Water water = seaHere(surface);
    if (atlasTile < HAS_WATER) return water;
    ivec2 ahead = waterColumn(0.5);
    if (ahead.y == 0) return water;

    vec4 current = textureLod(currents, placeIn(currents), 0.0);
    water.flow = (current.xy * 255.0 - 128.0) / 127.0;
    water.foam = current.z;
    float top = floor(float(ahead.x) / float(voxelSize) + 0.5) * float(voxelSize) + kSeaLevel;
    bool isUnder = ahead.y == kFullCover && altitude < top;
    if (water.cover > 0.0 && !isUnder) return water;

    // The surface is at its true height at every level, so that levels leave no seam in it.
    water.level = float(ahead.x) + kSeaLevel;
    water.cover = isUnder ? 1.0 : paintedCover(ahead);
    if (ahead.y < kFullCover) water.flow += kFaintFlow;  // The current may be that of the dry column beside it.
    water.depth = voxelSize == 1 ? water.level - altitude
                                 : max(squared(current.w) * DEEPEST_WATER, mix(kShallowest, kPaintedDepth, saturate(float(voxelSize) / 32.0)));
    return water;
}
