#include "lib/shoulder.metal"

inline float3 exposure(float3 color, constant ExposureParams& p) { return color * exp2(p.ev); }

inline float3 exposure_rolled_off(float3 color, constant ExposureRolledOffParams& p) {
  return rolled_off(color, exp2(p.ev));
}
