#include "lib/color.metal"

inline float3 saturation(float3 color, constant SaturationParams& p) {
  return mix(float3(luma(color)), color, p.amount);
}
