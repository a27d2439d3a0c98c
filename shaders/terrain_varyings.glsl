// What terrain.vert hands to terrain.frag. Each defines VARYING first.
VARYING vec3 position;
VARYING vec3 local;                 // In blocks from the chunk's origin.
centroid VARYING vec3 localWithin;  // Never past the edge of the quad, as a multisampled pixel's centre may be.
VARYING float altitude;
VARYING vec2 quadUv;
flat VARYING vec4 occlusion;  // At the quad's corners: 0 in the open, and 1 in a nook.
flat VARYING vec3 faceNormal;
flat VARYING ivec3 chunkOrigin;  // The low 32 bits.
flat VARYING int voxelSize;
flat VARYING int block;
flat VARYING int blockUnder;
flat VARYING int form;
flat VARYING float grain;
flat VARYING vec3 ownLight;
flat VARYING int atlasTile;  // Plus HAS_WATER, if it has a WaterMap.
flat VARYING vec4 overlayColour;
