#include "lib/color.metal"
#include "lib/noise.metal"

inline float4 flatten_on_white(float4 color) {
  return float4(mix(float3(1.0f), saturate(rgb_of(color)), color.a), 1.0f);
}

inline float transfer(float light, constant OutputTransferParams& p) {
  float curved = (1.0f + p.offset) * exp2(log2(max(light, 1.0e-30f)) * p.exponent) - p.offset;
  return light <= p.knee ? light * p.slope : curved;
}

// An output profile's curve. What lies outside 0 to 1 is clipped when it is stored.
inline float3 output_transfer(float3 color, constant OutputTransferParams& p) {
  return float3(transfer(color.r, p), transfer(color.g, p), transfer(color.b, p));
}

// Moves a colour by a little under half an 8-bit code, so that rounding keeps the mean of an area
// while a value that is a code, but for the error of floats, still rounds to it. Under half a code
// nothing moves: a power curve's steep foot magnifies that error. The channels move together, which
// keeps greys grey. The pattern is the R2 sequence of Martin Roberts, in 32-bit fixed point.
inline float3 output_dither(int2 pixel, float3 color) {
  float share = share_of(uint(pixel.x) * 3242174889u + uint(pixel.y) * 2447445414u);
  return color + step(float3(0.5f / 255.0f), color) * ((share - 0.5f) * (0.9f / 255.0f));
}
