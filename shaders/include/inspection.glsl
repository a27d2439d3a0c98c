// What is drawn over the terrain to show how it is made.

vec3 rainbow(float turn) {
    vec3 wave = 0.5 + 0.5 * cos(kFullTurn * (turn + vec3(0.0, 0.67, 0.33)));
    return wave * wave;
}

// A colour, and how far it replaces the block's own.
vec4 overlayOf(Chunk chunk) {
    const vec3 kVerdicts[3] = vec3[](vec3(0.1, 0.25, 0.9), vec3(0.05, 0.8, 0.1), vec3(1.0, 0.02, 0.02));
    const float kTurnPerLevel = 0.14, kBlue = 0.7, kRainbowShare = 0.75, kVerdictShare = 0.65;
    if (overlay == OVERLAY_LEVELS) return vec4(rainbow(log2(float(chunk.voxelSize)) * kTurnPerLevel), kRainbowShare);
    if (overlay == OVERLAY_REVISITS) return vec4(kVerdicts[chunk.verdict], kVerdictShare);
    if (overlay == OVERLAY_ORDER) {
        float order = (float(chunk.serial) - firstSerial) / max(newestSerial - firstSerial, 1.0);
        return vec4(rainbow(kBlue - kBlue * order), order > 0.0 ? kRainbowShare : 0.0);
    }
    return vec4(0.0);
}

vec3 withChunkBounds(vec3 colour, Hit hit, float pixel) {
    const vec3 kYellow = vec3(3.0, 2.4, 0.0);
    const float kLinePixels = 1.5;
    vec3 toEdge = min(hit.local, float(CHUNK_SIZE) * hit.voxel - hit.local) + abs(hit.normal) * 1e9;
    return showBounds != 0 && min(toEdge.x, min(toEdge.y, toEdge.z)) < kLinePixels * pixel ? kYellow : colour;
}

// Draws the edges of each quad, and the diagonal that splits it into triangles.
vec3 withWireframe(vec3 colour, Hit hit, vec3 ray) {
    const vec3 kWire = vec3(0.004);
    const float kHalfLinePixels = 0.7;
    Quad quad = unpackQuad(faceHere());
    mat3x2 toUv = transpose(mat2x3(quad.uAxis / quad.size.x, quad.vAxis / quad.size.y) / hit.voxel);
    vec2 uv = toUv * (hit.local - quad.voxel * voxelShape(hit.chunk));
    // How far the place moves over the quad from one pixel to the next.
    mat2x3 turns = mat2x3(dFdx(ray), dFdy(ray));
    mat2 steps = toUv * (turns - outerProduct(ray, hit.normal * turns) / dot(ray, hit.normal)) * hit.range;
    vec3 toEdge = vec3(min(uv, 1.0 - uv), abs(uv.x + uv.y - 1.0));
    vec3 pixel = vec3(abs(steps[0]) + abs(steps[1]), dot(abs(vec2(1.0) * steps), vec2(1.0)));
    return wireframe != 0 && any(lessThan(toEdge, pixel * kHalfLinePixels)) ? kWire : colour;
}

// Highlights the selected region. `place` is relative to the camera.
vec3 withRegion(vec3 colour, vec3 place, float pixel) {
    const vec3 kOutline = vec3(4.0, 0.9, 0.05), kTint = vec3(1.5, 1.05, 0.6), kWash = vec3(0.06, 0.025, 0.0);
    const float kLinePixels = 4.0;
    if (showRegion == 0) return colour;
    vec3 outside = max(regionMin - place, place - regionMax);
    float beyond = max(outside.x, max(outside.y, outside.z));
    return abs(beyond) < kLinePixels * pixel ? kOutline : beyond < 0.01 ? colour * kTint + kWash : colour;
}

vec3 withMarks(vec3 colour, Hit hit, vec3 ray) {
    float pixel = hit.range * pixelAngle;
    return withChunkBounds(withWireframe(colour, hit, ray), hit, pixel);
}
