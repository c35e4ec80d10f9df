#include "lib/color.metal"

// The first argument gives the result its alpha.
inline float3 edges_steepness(float3, float3 across, float3 down,
                              constant EdgesSteepnessParams& p) {
  float3 squares = across * across + down * down;
  float3 line = saturate(p.gain * sqrt(mix(squares, float3(luma(squares)), float(p.monochrome))));
  return mix(line, 1.0f - line, float(p.invert));
}
