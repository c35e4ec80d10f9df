#include "lib/color.metal"
#include "lib/geometry.metal"

inline float2 lens_correction(float2 at, constant LensCorrectionParams& p) {
  float2 offset = at - point_of(p.center);
  return point_of(p.center) + offset * (p.linear - p.cubic * length_squared(offset));
}

// Green's outline is the result's. Where red or blue has none there, it takes green's own.
inline float4 lens_correction_join(float4 green, float4 red, float4 blue) {
  float r = red.a > 0.0f ? unpremultiply(red).r * green.a : green.r;
  float b = blue.a > 0.0f ? unpremultiply(blue).b * green.a : green.b;
  return float4(r, green.g, b, green.a);
}
