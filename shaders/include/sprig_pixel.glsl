// How the faces pass notes a pixel of a sprig, where it would note a quad. From the lowest bit:
//   x: range (16), colour (5 for each channel), and a set bit
//   y: a set bit, block (8), height (7), whether the colour is its own (1), and the chunk's slot
// The two set bits would be a quad's fourth axis, which none has.
struct SprigPixel {
    float range;
    vec3 colour;
    float height;  // 0 at a plant's root, and 1 all over a tuft of leaves.
    bool hasOwnColour;
};

const float kSprigRangeSteps = 256.0, kSprigColourSteps = 31.0, kSprigHeightSteps = 127.0;
const uvec3 kSprigColourShifts = uvec3(16, 21, 26);
const uint kSprigHeightShift = 9u, kSprigOwnColour = 1u << 16;

bool isSprig(uvec2 face) { return (face.x >> 31 & face.y) != 0u; }

int blockOfSprig(uvec2 face) { return int(face.y >> 1) & 255; }

uvec2 packSprig(SprigPixel pixel, uint slotAndBlock) {
    uvec3 colour = uvec3(sqrt(pixel.colour) * kSprigColourSteps + 0.5) << kSprigColourShifts;
    uint range = uint(min(pixel.range * kSprigRangeSteps, 65535.0));
    uint height = uint(pixel.height * kSprigHeightSteps);
    return uvec2(range | colour.r | colour.g | colour.b | 1u << 31,
                 slotAndBlock | 1u | height << kSprigHeightShift | (pixel.hasOwnColour ? kSprigOwnColour : 0u));
}

SprigPixel unpackSprig(uvec2 face) {
    vec3 root = vec3((uvec3(face.x) >> kSprigColourShifts) & 31u) / kSprigColourSteps;
    return SprigPixel(max(float(face.x & 0xFFFFu), 1.0) / kSprigRangeSteps, root * root,
                      float((face.y >> kSprigHeightShift) & 127u) / kSprigHeightSteps,
                      (face.y & kSprigOwnColour) != 0u);
}
