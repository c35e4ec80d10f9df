#include "lib/color.metal"
#include "lib/geometry.metal"

inline float luminance_mask(float4 encoded, constant LuminanceMaskParams& p) {
  float brightness = saturate(luma(rgb_of(encoded)));
  float beyond = max(p.low - brightness, brightness - p.high);
  float mask = (1.0f - soft_edge(0.0f, p.softness, beyond)) * encoded.a;
  return p.invert != 0 ? 1.0f - mask : mask;
}
