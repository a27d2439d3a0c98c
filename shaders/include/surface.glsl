// The smooth land that the voxels stand for: SurfaceMap in src/yonder/drawable/surface_map.hpp.
uniform sampler2D heightAtlas;
uniform sampler2D lookAtlas;

struct Surface {
    float daylightFloor;
    vec3 normal;
    float tone;
    float around;
    float woods;
    float opening;
};

Surface surfaceHere(Hit hit) {
    vec2 heights = readAtlas(heightAtlas, hit).xy;
    vec4 look = (readAtlas(lookAtlas, hit) * 255.0 - 128.0) / 127.0;
    vec3 normal = vec3(look.x, sqrt(max(1.0 - dot(look.xy, look.xy), 0.005)), look.y);
    return Surface(heights.x, normal, look.z, heights.y, max(look.w, 0.0), max(-look.w, 0.0) * DEEPEST_OPENING);
}

// How far the pixel is below where daylight reaches. Voxels lie some way off the smooth surface, more so on steep
// ground, and that does not count as being under it.
float belowDaylight(Hit hit, Surface surface) {
    float steepness = 1.0 / max(surface.normal.y, 0.1);
    float slack = hit.voxel * (2.0 * steepness + (hit.altitude < 0.0 ? 1.0 : 0.0));
    return surface.daylightFloor - hit.altitude - slack;
}

// 1 beyond the range at which an eye underground can see. A cave goes dark there, since it may run on into a coarse
// stack that has no caves, and so end in a wall.
float pastCaveSight(float range) { return eyeUnderground * ramp(CAVE_SIGHT * vec2(0.5, 1.0), range); }

// Some daylight gets into shallow caves.
float daylightHere(Hit hit, Surface surface) {
    const float kDimmingDepth = 26.0, kRoof = 1.0;
    return 1.0 - smoothstep(0.0, mix(kDimmingDepth, kRoof, pastCaveSight(hit.range)), belowDaylight(hit, surface));
}

// 1 if this and the eye are both under the ground, even where a cave mouth lets daylight in.
float sharesCave(Hit hit, Surface surface) {
    const vec2 kUnderRoof = vec2(0.0, 2.0);
    return eyeUnderground * ramp(kUnderRoof, belowDaylight(hit, surface) + surface.opening);
}
