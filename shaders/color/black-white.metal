#include "lib/hsv.metal"
#include "lib/hue-bands.metal"
#include "lib/lighten.metal"

// In stops. A band's pull grows with chroma, so greys hold still and dark noise is not picked out.
inline float black_white_pull(float3 encoded, constant BlackWhitePullParams& p) {
  float chroma = largest_of(encoded) - smallest_of(encoded);
  float amount = band_amount(p.bands, band_position(hue_of(encoded)));
  return 2.5f * amount * chroma / (chroma + 0.25f);
}

inline float3 black_white(float3 color, float stops) { return float3(luma(color) * exp2(stops)); }

inline float3 black_white_rolled_off(float3 color, float stops) {
  return float3(luma(color) * lightening(luma(color), exp2(stops * (1.0f / 3.0f)), 1.0f));
}
