// Stands the card of a Sprig (src/yonder/stream/sprigs.hpp) in its voxel, and bends it in the wind.
#include "frame.glsl"
#include "view.glsl"
#include "quad.glsl"

uniform usampler2D quads;

out vec2 uv;
out vec3 position;
flat out int layer;
flat out uint slotAndBlock;

// Width and height, in blocks, by SprigKind.
const vec2 kSizes[SPRIG_KINDS] = vec2[](vec2(1.25, 0.62), vec2(1.3, 1.15), vec2(1.1, 0.85), vec2(1.6, 1.25),
                                        vec2(1.2, 2.1), vec2(1.3, 1.1), vec2(2.7, 2.7), vec2(3.1, 2.5));

// Gusts roll over the land, and each plant nods in them at its own pace.
vec3 windAt(vec3 place, float own) {
    const vec3 kDownwind = vec3(0.95, 0.0, 0.32);
    const float kGustRepeats = 256.0, kGustSpeed = 7.0, kNodsPerSecond = 0.5;
    vec2 blown = (place.xz - kDownwind.xz * seconds * kGustSpeed) * kGustRepeats / NOISE_PERIOD;
    float gust = saturate(noiseAt(vec3(blown, 0.6)).g * 2.0 - 0.55);
    float nod = (seconds * kNodsPerSecond + own) * kFullTurn;
    return kDownwind * gust * (0.2 + 0.07 * sin(nod)) + kDownwind.zyx * 0.03 * sin(2.0 * nod);
}

void main() {
    const vec2 kShrinking = SPRIG_SIGHT * vec2(0.6, 1.0);
    const vec2 kTooClose = vec2(0.5, 1.0);  // In its own heights. It would fill the view.
    const float kScatter = 0.5, kSprayTilt = 1.3, kSpraySway = 0.5;
    uvec2 bits = texelFetch(quads, placeInList(gl_VertexID >> 2), 0).xy;
    Quad quad = unpackQuad(bits);
    int kind = int(bits.x >> 18) & 15;
    bool isSpray = kind >= FIRST_SPRAY;
    uint hash = scramble(uvec3(quad.voxel + 1.0) + (bits.x >> 28) * 64u);
    vec4 dice = vec4((uvec4(hash) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0 - 0.5;
    vec3 root = vec3(blocksTo(pullChunk(quad.slot))) - eyeFraction + quad.voxel + vec3(0.5, isSpray ? 0.5 : 0.0, 0.5);
    root.xz += dice.xy * kScatter;

    float turn = float((bits.x >> 24) & 15u) * kFullTurn / 32.0 + 0.1;
    vec3 across = vec3(cos(turn), 0.0, sin(turn));
    vec3 up = normalize(kUp + cross(across, kUp) * dice.z * (isSpray ? 2.0 * kSprayTilt : 0.5));
    vec2 size = kSizes[kind] * (1.0 + dice.w * (isSpray ? 0.25 : 0.6)) * (1.0 - ramp(kShrinking, length(root)));
    size *= ramp(kTooClose, length(root + (isSpray ? vec3(0.0) : up * size.y * 0.7)) / max(size.y, 1e-4));
    uv = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
    position = root + across * (uv.x - 0.5) * size.x + up * (uv.y - (isSpray ? 0.5 : 0.0)) * size.y +
               windAt(eye + root, dice.x + dice.z) * (isSpray ? kSpraySway * min(size.y, 1.0) : uv.y * size.y);
    layer = kind * VARIANTS + (int(bits.x >> 22) & 3);
    slotAndBlock = bits.y & ~1u;
    gl_Position = toClip * vec4(position, 1.0);
}
