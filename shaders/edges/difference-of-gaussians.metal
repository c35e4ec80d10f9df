#include "lib/color.metal"

// The first argument gives the result its alpha.
inline float3 difference_of_gaussians(float3, float4 narrow, float4 wide,
                                      constant DifferenceOfGaussiansParams& p) {
  float3 detail = p.gain * (rgb_of(unpremultiply(narrow)) - rgb_of(unpremultiply(wide)));
  if (p.style == DifferenceOfGaussiansStyle::detail) return max(0.5f + detail, 0.0f);
  return float3(1.0f - smoothstep(0.0f, 0.1f, -luma(detail)));
}
