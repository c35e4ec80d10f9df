#include "lib/color.metal"
#include "lib/interpolate.metal"

// From -1 to 1, across and down. Where the map is clear, nothing moves.
inline float2 displace_shares(float4 color, constant DisplaceSharesParams& p) {
  float2 levels =
      p.by == DisplaceSharesBy::brightness ? float2(luma(rgb_of(color))) : float2(color.r, color.g);
  return (2.0f * saturate(levels) - 1.0f) * color.a;
}

// White moves the picture right and down.
inline float2 displace(float2 at, Image shares, constant DisplaceParams& p) {
  float4 share = bilinear_at(shares, at, p.pixelSize);
  return at - float2(share.x, share.y) * point_of(p.amount);
}
