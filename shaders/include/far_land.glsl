// A coarse voxel stands for many blocks. This file paints on it the finer ground cover that it is too coarse to shape.
uniform usampler2D coverAtlas;

struct FarLand {
    int block;
    float onSlope;  // 1 on the smooth land, and 0 for islands and deep caves.
    float wall;     // 1 on a wall of rock that is taller than a step of the slope.
    vec4 grain;     // Noises around 0, a voxel or so across.
    float above;  // How many blocks the face is above the smooth land.
    vec2 drift;  // How far sideways the ray goes for each block that it comes down.
};

// The top block of a column, from SurfaceMap::covers. Air means that the voxel is to be drawn as it is.
int coverAt(Hit hit, vec2 voxels) {
    ivec2 column = clamp(ivec2(floor(voxels)), -1, CHUNK_SIZE) + 1;
    uint four = texelFetch(coverAtlas, cornerInAtlas(hit) + (column >> 1), 0).r;
    return int(four >> ((column.x & 1) * 8 + (column.y & 1) * 16)) & 255;
}

// The cover is looked up where the ray would meet the smooth land, so that the voxels' steps do not break it up. Noise
// moves that place a little, to roughen the cover's edges.
FarLand farLandHere(Hit hit, Surface surface, vec3 ray) {
    const float kOnSlope = 24.0, kLeastVoxel = 6.0, kFlattestRay = 0.3;
    const float kTexelsPerVoxel = 8.0, kFraying = 2.1, kFurthestSlide = 0.7;
    const float kCliff = 0.58, kBareTrunk = 11.0, kInAWood = 0.4;
    const vec2 kOffSlope = vec2(2.0, 6.0), kTallWall = vec2(1.1, 2.2);
    float above = hit.altitude - surface.daylightFloor - surface.opening;
    float apart = (abs(above) * max(surface.normal.y, 0.4) - kOnSlope) / (hit.voxel + kLeastVoxel);
    vec2 drift = ray.xz / max(-dot(ray, surface.normal) / surface.normal.y, kFlattestRay);
    vec2 slide = drift * above / hit.voxel;
    vec3 place = (eye + hit.position) / hit.voxel;
    bool isCliff = surface.normal.y < kCliff;  // On a cliff, the grain is projected from the side.
    vec2 onCliff = vec2(abs(surface.normal.x) > abs(surface.normal.z) ? place.z : place.x, place.y);
    vec4 grain = patternAt((isCliff ? onCliff : place.xz + slide) * kTexelsPerVoxel, kGrainLayer) - 0.5;
    int cover =
        coverAt(hit, hit.local.xz / hit.voxel + clamp(slide, -kFurthestSlide, kFurthestSlide) + grain.xy * kFraying);

    Look own = looks[hit.block];
    bool standsAlone = own.form == FORM_BUILT || (own.form == FORM_PLANT && hit.voxel < TREE_SIZE);
    float wall = isWall(hit) && own.rock > 0.0 ? ramp(kTallWall, abs(above) / hit.voxel) : 0.0;
    bool showsStrata = own.rock > 0.0 && (looks[cover].rock > 0.0 || isCliff || wall > 0.0);
    bool isPainted = hit.voxel > 1.0 && cover != 0 && apart < kOffSlope.x && !standsAlone && !showsStrata;
    // A coarse crown may have lost the leaves around the top of its trunk.
    bool isTreetop =
        own.form == FORM_PLANT && hit.voxel > 1.0 && above > kBareTrunk * mix(1.0, kInAWood, surface.woods);
    return FarLand(isPainted   ? cover
                   : isTreetop ? blockAfar(own)
                               : hit.block,
                   1.0 - ramp(kOffSlope, apart), wall, grain, above, drift);
}
