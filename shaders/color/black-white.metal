#include "lib/hsv.metal"
#include "lib/hue-bands.metal"

// A band's pull grows with chroma, so greys hold still and dark noise is not picked out.
inline float3 black_white(float3 color, float3 encoded, constant BlackWhiteParams& p) {
  float chroma = largest_of(encoded) - smallest_of(encoded);
  float amount = band_amount(p.bands, band_position(hue_of(encoded)));
  return float3(luma(color) * exp2(2.5f * amount * chroma / (chroma + 0.25f)));
}
