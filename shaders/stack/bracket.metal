#include "lib/buffers.metal"
#include "lib/color.metal"
#include "lib/geometry.metal"

// One pixel of each cell, since their mean would hide what is clipped.
inline float4 bracket_sample(int2 pixel, Image color, Image coverage,
                             constant BracketSampleParams& p) {
  int2 at = int2(clamp((float2(pixel) + 0.5f) * point_of(p.span), 0.0f, 1.0e7f));
  return float4(saturate(srgb_encode(rgb_of(pixel_at(color, at)))), value_at(coverage, at));
}
