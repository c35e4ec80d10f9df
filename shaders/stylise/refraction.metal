#include "lib/fall.metal"
#include "lib/interpolate.metal"

// Downhill, and at most 1 long.
inline float2 refraction_slope(int2 pixel, Image heights, constant RefractionSlopeParams& p) {
  float2 slope = fall_at(heights, pixel) * (0.5f * p.run / point_of(p.pixelSize));
  return slope / max(length(slope), 1.0f);
}

// Glass bends the line of sight towards where it is thicker.
inline float2 refraction_bend(float2 at, Image slopes, constant RefractionBendParams& p) {
  float4 slope = bilinear_at(slopes, at, p.pixelSize);
  return at - p.amount * float2(slope.x, slope.y);
}
