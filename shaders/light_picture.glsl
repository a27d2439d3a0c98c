// Pictures that hold linear light between passes. Without float targets they have 8 bits, and hold its square root.
#if FLOAT_TARGETS
vec4 packLight(vec4 light) { return light; }
vec4 unpackLight(vec4 stored) { return stored; }
#else
const float kBrightest8Bit = 4.0;
vec4 packLight(vec4 light) { return vec4(sqrt(light.rgb / kBrightest8Bit), light.a); }
vec4 unpackLight(vec4 stored) { return vec4(stored.rgb * stored.rgb * kBrightest8Bit, stored.a); }
#endif
