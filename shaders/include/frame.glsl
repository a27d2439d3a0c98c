// What is the same for every pass of a frame. It matches FrameUniforms in src/viewer/render/common/uniforms.hpp.
// Positions are relative to the eye, in blocks, unless they say otherwise. Colours are linear light.
layout(std140) uniform Frame {
    vec3 toSun;
    float viewDistance;
    vec3 toLightSource;  // Towards the sun, or at night the moon.
    float night;
    vec3 lightColour;
    float headlamp;
    vec3 cloudLightColour;  // The same light, at the height of the clouds.
    float seconds;
    vec3 horizonColour;
    float eyeDaylight;  // 0 when the eye is deep in a cave.
    vec3 sunColour;  // The colour of the sun's disc.
    float newestSerial;
    vec3 ambientColour;
    int overlay;
    vec3 coldTint;
    int showBounds;
    vec3 parchedTint;
    int showRegion;
    vec3 regionMin;
    float eyeUnderground;  // 1 from a few blocks under the ground.
    vec3 regionMax;
    int wireframe;
    float eyeWaterLevel;  // The level of the river or lake that the eye is in or over, or else 0.
    float mirrorLevel;  // The level of the water that the reflection is drawn for.
    float eyeAround;      // The mean height of the land around the eye.
    float eyeShelter;     // 1 under the canopy of a forest.
    float mist;           // 1 at dawn, and 0 once the sun has burnt it off.
    float clearing;  // This is subtracted from the clouds' cover, to clear the sky.
    float firstSerial;
    // How much the exposure adapts: 1 by day and out of doors. Dusk, night and caves are meant to look dark.
    float autoExposure;
};

const float kSeaLevel = -0.12;  // All water is this far under the top of its blocks, so that flat shores stand clear.
const float kSkyRange = 1e7;    // Beyond everything.
const float kFullTurn = 6.2831853;
const vec3 kUp = vec3(0.0, 1.0, 0.0);

float saturate(float value) { return clamp(value, 0.0, 1.0); }
float squared(float value) { return value * value; }

// A smoothstep between two named edges.
float ramp(vec2 edges, float value) { return smoothstep(edges.x, edges.y, value); }

// The mean of `saturate` over the values from one to another.
float meanSaturated(float from, float to) {
    vec2 ends = vec2(from, to), within = clamp(ends, 0.0, 1.0);
    vec2 sums = 0.5 * within * within + max(ends - 1.0, 0.0);
    return abs(to - from) < 1e-3 ? within.x : (sums.y - sums.x) / (to - from);
}

// 1 around sunrise and sunset.
float lowSun() { return 1.0 - smoothstep(0.1, 0.5, toLightSource.y); }

// A factor around 1, from a value in [0, 1].
float varied(float value, float spread) { return 1.0 + (value - 0.5) * spread; }

// A hash that picks texture variants and dithers. Nothing in the world's blocks depends on it.
uint scramble(uvec3 cell) {
    uint bits = cell.x * 0xB5297A4Du;
    bits = (bits ^ (bits >> 15) ^ cell.y) * 0x1B56C4E9u;
    bits = (bits ^ (bits >> 15) ^ cell.z) * 0xAB8AB905u;
    return bits ^ (bits >> 16);
}

float unitOf(uint bits) { return float(bits & 0xFFFFu) / 65535.0; }

// Noise in [0, 1] that repeats every 1 along each axis: billows in red, and ripples in green and blue.
uniform sampler3D noiseVolume;

int fetches = 0;  // Counted for the benchmark.

vec4 noiseAt(vec3 place) {
    if (COUNTING) ++fetches;
    return textureLod(noiseVolume, place, 0.0);
}
