// Where the ray of this pixel meets the terrain.
uniform usampler2D faces;

struct Hit {
    Chunk chunk;
    int block;
    vec3 normal;
    vec3 position;
    vec3 local;  // In blocks from the chunk's origin.
    float altitude;
    float range;
    float voxel;  // Its size.
    float nook;   // 0 in the open, and 1 in a corner.
};

// 0 where there is only sky.
uvec2 faceHere() { return texelFetch(faces, ivec2(gl_FragCoord.xy), 0).xy; }

Hit hitOn(uvec2 face, vec3 ray) {
    const float kHair = 0.002;  // Keeps the place within its quad, where rounding would put it just outside.
    Quad quad = unpackQuad(face);
    Chunk chunk = pullChunk(quad.slot);
    vec3 origin = vec3(blocksTo(chunk)) - eyeFraction;
    vec3 first = (quad.voxel + max(quad.normal, 0.0)) * voxelShape(chunk);
    vec3 span = (quad.uAxis * quad.size.x + quad.vAxis * quad.size.y) * voxelShape(chunk);
    float range = abs(dot(origin + first, quad.normal)) / max(abs(dot(ray, quad.normal)), 1e-7);
    vec3 inset = sign(span) * kHair * float(chunk.voxelSize);
    vec3 within = clamp(ray * range - origin - first, inset, span - inset);

    vec3 share = within / max(span, 1.0);
    vec2 edges = mix(quad.occlusion.xz, quad.occlusion.yw, dot(share, quad.uAxis));
    vec3 local = first + within;
    return Hit(chunk, quad.block, quad.normal, origin + local, local, float(chunk.origin.y) + local.y,
               length(origin + local), float(chunk.voxelSize), mix(edges.x, edges.y, dot(share, quad.vAxis)));
}

ivec2 cornerInAtlas(Hit hit) {
    int tile = hit.chunk.tile & (HAS_WATER - 1);
    return ivec2(tile & (ATLAS_COLUMNS - 1), tile / ATLAS_COLUMNS) * int(SURFACE_SIDE);
}

vec4 readAtlas(sampler2D atlas, Hit hit) {
    const float kFilterSteps = 256.0;
    vec2 texel = clamp(hit.local.xz / hit.voxel * 0.5 + 0.25, 0.5, SURFACE_SIDE - 0.5);
    // Adding the tile is then exact, so its place in the atlas changes no pixel.
    texel = round(texel * kFilterSteps) / kFilterSteps;
    return textureLod(atlas, (vec2(cornerInAtlas(hit)) + texel) / vec2(textureSize(atlas, 0)), 0.0);
}
