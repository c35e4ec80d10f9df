#include "lib/color.metal"
#include "lib/geometry.metal"

inline float3 threshold(float3 encoded, constant ThresholdParams& p) {
  float reach = 0.5f * p.softness;
  return float3(soft_edge(p.level - reach, p.level + reach, luma(encoded)));
}
