// What keeps a slope from being one flat colour, and makes a bare one look like rock.

// Noises around 0.
struct Mottling {
    float broad;
    vec3 fine;  // A few dozen blocks across, and longer up a slope.
};

Mottling mottlingAt(Hit hit) {
#if QUALITY >= QUALITY_MEDIUM
    const vec3 kBroadRepeats = vec3(64.0, 64.0, 192.0), kFineRepeats = vec3(160.0, 160.0, 320.0);
    const float kBlurredBeyond = 22.0;  // Blocks to a pixel.
    vec3 place = (eye + hit.position).xzy / NOISE_PERIOD;
    return Mottling(
        noiseAt(place * kBroadRepeats).r - 0.5,
        (noiseAt(place * kFineRepeats).rgb - 0.5) * saturate(1.0 - hit.range * pixelAngle / kBlurredBeyond));
#else
    return Mottling(0.0, vec3(0.0));
#endif
}

// Beds of rock that cross a face, and the patches that it weathers into. Each is around 0.
struct Weathering {
    float bed, tint, stain;
};

Weathering weatheringAt(Hit hit, Surface surface, FarLand far, Mottling mottling) {
    const float kBedHeight = 1.9, kBedLength = 64.0, kFarStains = 1.6;
    const vec3 kBedsBend = vec3(70.0, 9.0, 1.5), kSlab = vec3(4.0, 3.0, 4.0), kStagger = vec3(0.375, 0.0, 0.625);
    const vec2 kLevel = vec2(0.7, 0.95);
    const vec2 kTooFine = vec2(6.0, 20.0), kSlabsTooFine = vec2(0.4, 1.6);  // In blocks to a pixel.
    vec3 place = eye + hit.position;
    float pixel = hit.range * pixelAngle, steep = 1.0 - ramp(kLevel, surface.normal.y);
    float height = hit.voxel == 1.0 ? floor(hit.altitude - hit.normal.y * 0.5) : hit.altitude;
    float bend = dot(vec3(mottling.broad, mottling.fine.r, far.grain.y * hit.voxel), kBedsBend);
    vec4 beds = patternAt(vec2((place.x + place.z) / kBedLength, (height + bend) / kBedHeight), kGrainLayer) - 0.5;
    beds *= steep * (1.0 - ramp(kTooFine, pixel));
    // Close up, each bed is split into slabs.
    ivec3 slab = ivec3(floor((place - hit.normal * 0.5) / kSlab + floor(height / kSlab.y) * kStagger));
    float slabs = QUALITY < QUALITY_MEDIUM ? 0.0 : unitOf(scramble(uvec3(slab & 255))) - 0.5;
    return Weathering(beds.r, beds.g, mix(slabs, far.grain.x * kFarStains, ramp(kSlabsTooFine, pixel)) * steep);
}

vec3 weatheredColour(Weathering weathering) {
    const float kMean = 0.9, kBanding = 0.55, kStaining = 0.36;
    const vec3 kRust = vec3(0.3, 0.04, -0.3);
    return kMean + weathering.bed * kBanding + weathering.stain * kStaining + weathering.tint * kRust;
}

// The smooth land's normal, roughened: a hard bed of rock stands steeper than a soft one.
vec3 slopeNormal(Hit hit, Surface surface, FarLand far, Mottling mottling, Weathering weathering) {
    const float kCrags = 1.3, kFineCrags = 0.75, kLedges = 1.3, kOtherGround = 0.2;
    vec3 slope = mix(surface.normal, normalize(surface.normal * vec3(1.0, 0.15, 1.0) + hit.normal * 0.3), far.wall);
    float rough = mix(kOtherGround, 1.0, looks[hit.block].rock) * (1.15 - slope.y);
    vec2 tilt = (mottling.fine.gb * kCrags + far.grain.zw * kFineCrags) * rough;
    return slope + vec3(tilt.x, weathering.bed * kLedges * rough, tilt.y);
}

// A factor on the light: over 1 on a ridge or an edge, and under 1 in a cleft or at the foot of a wall.
float prominence(Hit hit, Surface surface) {
#if QUALITY >= QUALITY_MEDIUM
    const float kReach = 4.0, kLeastReach = 7.0, kGain = 0.55, kDeepest = -0.5,
                kProudest = 0.2;  // In voxels, and in blocks.
    float reach = max(kReach * hit.voxel, kLeastReach);
    vec2 room = min(hit.local.xz, float(CHUNK_SIZE) * hit.voxel - hit.local.xz);
    vec2 way = clamp(ditheredWay() * reach, -room, room);
    float beside = 0.0;
    for (float side = -1.0; side < 2.0; side += 2.0) {
        Hit there = hit;
        there.local.xz += way * side;
        beside += 0.5 * readAtlas(heightAtlas, there).x;
    }
    float over =
        (hit.voxel == 1.0 ? hit.altitude : mix(hit.altitude, surface.daylightFloor, surface.normal.y)) - beside;
    return 1.0 + clamp(kGain * over / reach, kDeepest, kProudest);
#else
    return 1.0;
#endif
}
