#include "lib/color.metal"

// Above the knee, the brightest channel follows Reinhard's curve with a white point (2002), which
// leaves the knee at the same slope. The other channels keep their ratio to it, and so the hue.
inline float3 tone_map(float3 color, constant ToneMapParams& p) {
  float peak = max(largest_of(color), 1.0e-6f);
  float room = 1.0f - p.knee;
  float white = (exp2(p.headroom) - p.knee) / room;
  float over = clamp((peak - p.knee) / room, 0.0f, white);
  float rolled = min(peak, p.knee) + room * over * (1.0f + over / (white * white)) / (1.0f + over);
  float lost = 1.0f - rolled / peak;
  return mix(color * (rolled / peak), float3(rolled), p.bleach * lost * lost);
}
