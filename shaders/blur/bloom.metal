#include "lib/color.metal"

// The share that spills eases from none at the threshold to all at white, and keeps the hue.
inline float3 bloom_brights(float4 color, constant BloomBrightsParams& p) {
  float3 straight = max(rgb_of(unpremultiply(color)), 0.0f);
  float brightness = srgb_encode(0.5f * (luma(straight) + largest_of(straight)));
  float share = smoothstep(p.threshold, max(1.0f, p.threshold + 0.1f), brightness);
  return straight * (share * color.a);
}

// Beyond a cut-out, the glow is as opaque as it is bright.
inline float4 bloom_add(float4 color, float3 core, float3 halo, float3 veil,
                        constant BloomAddParams& p) {
  float3 glow = (core + halo + veil) * (p.amount / 3.0f);
  return float4(rgb_of(color) + glow, color.a + (1.0f - color.a) * saturate(largest_of(glow)));
}
