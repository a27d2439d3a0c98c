// How pictures hold their values between passes. Without float targets they have 8 bits, so light is kept as its square
// root. Alpha holds a pixel's range, which is how far off it is, and whether it is animated: whether it may change
// while the camera stands still, as water does.
#if FLOAT_TARGETS
const float kRangeUnit = 256.0, kLargestHalf = 65000.0;
vec4 packLight(vec4 light) { return light; }
vec4 unpackLight(vec4 stored) { return stored; }
float packRange(float range, bool animated) { return (animated ? -1.0 : 1.0) * min(range / kRangeUnit, kLargestHalf); }
float unpackRange(float stored) { return abs(stored) * kRangeUnit; }
bool isAnimated(float stored) { return stored < 0.0; }
#else
const float kBrightest8Bit = 4.0, kRangeOctaves = 16.0;
vec4 packLight(vec4 light) { return vec4(sqrt(light.rgb / kBrightest8Bit), light.a); }
vec4 unpackLight(vec4 stored) { return vec4(stored.rgb * stored.rgb * kBrightest8Bit, stored.a); }
float packRange(float range, bool animated) { return log2(range) / kRangeOctaves; }
float unpackRange(float stored) { return exp2(stored * kRangeOctaves); }
bool isAnimated(float stored) { return true; }  // Eight bits of range are too rough to be trusted.
#endif
