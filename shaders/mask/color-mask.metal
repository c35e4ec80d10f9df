#include "lib/color.metal"
#include "lib/geometry.metal"
#include "lib/oklab.metal"

// Shade scales all three Oklab axes alike, so chroma is taken relative to lightness, and lightness
// counts for little. The offset keeps the noise in deep shadows from passing for colour.
inline float3 surface_of(float3 color) {
  float3 lab = to_oklab(color);
  float lightness = max(lab.x, 0.0f);
  float relative = 2.5f / (lightness + 0.1f);
  return float3(0.6f * min(lightness, 1.0f), lab.y * relative, lab.z * relative);
}

// The lightness is the pixel's own, and the rest is that of `surface`.
inline float color_mask(float4 color, float3 surface, constant ColorMaskParams& p) {
  float3 picked = srgb_decode(float3(p.picked[0], p.picked[1], p.picked[2]));
  float3 found = surface_of(surface);
  found.x = surface_of(rgb_of(color)).x;
  float apart = distance(found, surface_of(picked));
  // The allowance for rounding lets a range of 0 select the colour itself.
  float mask = (1.0f - soft_edge(0.0f, p.softness, apart - p.range - 1.0e-3f)) * color.a;
  return p.invert != 0 ? 1.0f - mask : mask;
}
