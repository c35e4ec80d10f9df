#include "lib/color.metal"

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
