// The Compatibility renderer takes its colours in sRGB, and the others in linear light. It also adds up lights in
// sRGB, so a usual sun would bleach them.
vec3 for_renderer(vec3 srgb) {
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
	return srgb * 0.75;
#else
	return mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, step(srgb, vec3(0.04045)));
#endif
}

// A hash of a cell's whole-number coordinates, from -1 to 1.
float dice(vec3 cell) {
	uvec3 bits = uvec3(ivec3(cell) + 65536);
	uint mixed = bits.x * 0x9E3779B1u ^ bits.y * 0x85EBCA77u ^ bits.z * 0xC2B2AE3Du;
	mixed = (mixed ^ mixed >> 15u) * 0x2C1B3C6Du;
	return float((mixed ^ mixed >> 13u) >> 8u & 255u) / 127.5 - 1.0;
}
