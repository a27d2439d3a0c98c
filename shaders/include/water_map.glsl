// Which water covers a place on the terrain. It reads WaterMap in src/yonder/drawable/water_map.hpp.
uniform sampler2D currents;

// Coarse voxels would step the colour of the water, so there the depth is that of the smooth bed.
Water seaHere(Hit hit, Surface surface) {
    const float kShallowest = 0.4;
    bool byVoxels = hit.voxel == 1.0 || surface.daylightFloor > hit.voxel;
    float depth = byVoxels ? kSeaLevel - hit.altitude : max(-surface.daylightFloor, kShallowest);
    return Water(hit.altitude < kSeaLevel && !mirrored ? 1.0 : 0.0, kSeaLevel, depth, vec2(0.0), 0.0, surface.around);
}

// A river that is narrower than a voxel, or tumbles down the side of one, is painted on the ground.
float paintedCover(Hit hit, ivec2 ahead) {
    const float kTallestFall = 80.0;
    bool isBed = hit.voxel > 1.0 && formOf(hit) == FORM_GROUND &&
                 hit.altitude < float(ahead.x + 3 * hit.chunk.voxelSize) + kTallestFall;
    return isBed ? float(min(ahead.y, waterColumn(hit, -0.5).y)) / float(kFullCover) : 0.0;
}

Water waterHere(Hit hit, Surface surface) {
    const float kShallowest = 0.6, kPaintedDepth = 5.0, kFaintFlow = 0.2;
    Water water = seaHere(hit, surface);
    ivec2 ahead = waterColumn(hit, 0.5);
    if (ahead.y == 0) return water;

    vec4 current = readAtlas(currents, hit);
    water.flow = (current.xy * 255.0 - 128.0) / 127.0;
    water.foam = current.z;
    float tall = min(float(hit.chunk.voxelHeight), hit.voxel),
          top = floor(float(ahead.x) / tall + 0.5) * tall + kSeaLevel;
    bool isUnder = ahead.y == kFullCover && hit.altitude < top;
    if (water.cover > 0.0 && !isUnder) return water;

    // The surface is at its true height at every level, so that levels leave no seam in it.
    water.level = float(ahead.x) + kSeaLevel;
    water.banks -= water.level;
    water.cover = isUnder ? 1.0 : paintedCover(hit, ahead);
    if (ahead.y < kFullCover) water.flow += kFaintFlow;  // The current may be that of the dry column beside it.
    water.depth = hit.voxel == 1.0 ? water.level - hit.altitude
                                   : max(squared(current.w) * DEEPEST_WATER,
                                         mix(kShallowest, kPaintedDepth, saturate(hit.voxel / 32.0)));
    return water;
}
