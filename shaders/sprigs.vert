// Stands the card of a Sprig (src/yonder/drawable/sprigs.hpp) in its voxel, and bends it in the wind.
#include "frame.glsl"
#include "view.glsl"
#include "quad.glsl"
#include "corner.glsl"

out vec2 uv;
out vec3 position;
flat out int layer;
flat out uint slotAndBlock;

// Width and height, in blocks, by SprigKind.
const vec2 kSizes[SPRIG_KINDS] = vec2[](vec2(1.25, 0.62), vec2(1.3, 1.15), vec2(1.1, 0.85), vec2(1.6, 1.25),
                                        vec2(1.2, 2.1), vec2(1.3, 1.1), vec2(2.7, 2.7), vec2(3.1, 2.5));

struct Card {
    int kind, form;
    bool isTuft;  // A tuft is centred on its block, whereas a plant stands on the ground.
    float turn;
    vec4 random;  // Each from -0.5 to 0.5.
};

// See Sprig::bits.
Card unpackCard(uint bits, vec3 voxel) {
    const float kOffTheGrid = 0.1;
    int kind = int(bits >> 18) & 15;
    uint hash = scramble(uvec3(voxel + 1.0) + (bits >> 28) * 64u);
    return Card(kind, int(bits >> 22) & 3, kind >= FIRST_TUFT,
                float((bits >> 24) & 15u) * kFullTurn / 32.0 + kOffTheGrid,
                vec4((uvec4(hash) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0 - 0.5);
}

vec3 rootOf(Card card, Quad quad) {
    const float kScatter = 0.5;
    vec3 root =
        vec3(blocksTo(pullChunk(quad.slot))) - eyeFraction + quad.voxel + vec3(0.5, card.isTuft ? 0.5 : 0.0, 0.5);
    root.xz += card.random.xy * kScatter;
    return root;
}

// A card's size. It shrinks away at the end of sight, and where it would fill the view.
vec2 sizeOf(Card card, vec3 root, vec3 up) {
    const vec2 kShrinking = SPRIG_SIGHT * vec2(0.6, 1.0);
    const vec2 kTooClose = vec2(0.5, 1.0);  // The range, in units of the card's own height.
    const float kTuftVariety = 0.25, kPlantVariety = 0.6, kHead = 0.7;
    vec2 size = kSizes[card.kind] * (1.0 + card.random.w * (card.isTuft ? kTuftVariety : kPlantVariety)) *
                (1.0 - ramp(kShrinking, length(root)));
    return size * ramp(kTooClose, length(root + (card.isTuft ? vec3(0.0) : up * size.y * kHead)) / max(size.y, 1e-4));
}

// Gusts roll over the land, and each plant nods in them at its own pace.
vec3 windAt(vec3 place, float own) {
    const vec3 kDownwind = vec3(0.95, 0.0, 0.32);
    const float kGustRepeats = 256.0, kGustSpeed = 7.0, kGustSlice = 0.6, kCalm = 0.55, kNodsPerSecond = 0.5;
    const float kLean = 0.2, kNod = 0.07, kShake = 0.03;
    vec2 blown = (place.xz - kDownwind.xz * seconds * kGustSpeed) * kGustRepeats / NOISE_PERIOD;
    float gust = saturate(noiseAt(vec3(blown, kGustSlice)).g * 2.0 - kCalm);
    float nod = (seconds * kNodsPerSecond + own) * kFullTurn;
    return kDownwind * gust * (kLean + kNod * sin(nod)) + kDownwind.zyx * kShake * sin(2.0 * nod);
}

void main() {
    const float kTuftTilt = 2.6, kPlantTilt = 0.5, kTuftSway = 0.5;
    uvec2 bits = pullBits();
    Quad quad = unpackQuad(bits);
    Card card = unpackCard(bits.x, quad.voxel);
    vec3 root = rootOf(card, quad);
    vec3 across = vec3(cos(card.turn), 0.0, sin(card.turn));
    vec3 up = normalize(kUp + cross(across, kUp) * card.random.z * (card.isTuft ? kTuftTilt : kPlantTilt));
    vec2 size = sizeOf(card, root, up);

    uv = whichCorner();
    float sway = card.isTuft ? kTuftSway * min(size.y, 1.0) : uv.y * size.y;
    position = root + across * (uv.x - 0.5) * size.x + up * (uv.y - (card.isTuft ? 0.5 : 0.0)) * size.y +
               windAt(eye + root, card.random.x + card.random.z) * sway;
    layer = card.kind * VARIANTS + card.form;
    slotAndBlock = bits.y & ~1u;
    gl_Position = toClip * vec4(position, 1.0);
}
