#include "lib/oklab.metal"
#include "lib/triple.metal"

// The palette's colours are offered one at a time, so that the cost follows their number.

inline float3 palette_oklab(float3 color) { return to_oklab(color); }

inline float3 palette_first(float3, constant PaletteFirstParams& p) { return triple_of(p.offered); }

inline float3 palette_nearer(float3 lab, float3 best, constant PaletteNearerParams& p) {
  float3 weights = float3(p.lightnessWeight, 1.0f, 1.0f);
  float3 offered = triple_of(p.offered);
  bool nearer = length_squared((lab - offered) * weights) < length_squared((lab - best) * weights);
  return float3(nearer ? offered.x : best.x, nearer ? offered.y : best.y,
                nearer ? offered.z : best.z);
}

inline float3 palette_linear(float3 lab) { return from_oklab(lab); }
