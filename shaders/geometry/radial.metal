#include "lib/buffers.metal"
#include "lib/geometry.metal"

// A curve over the distance from an axis, whose entries lie `step` full-size pixels apart.
inline float radial_factor(Table curve, float2 offset, float step) {
  float at = min(length(offset) / step, 1.0e6f);
  int index = int(at);
  return mix(entry_at(curve, index), entry_at(curve, index + 1), at - float(index));
}

inline float2 radial_warp(float2 at, Table curve, constant RadialWarpParams& p) {
  float2 offset = at - point_of(p.axis);
  return point_of(p.axis) + offset * radial_factor(curve, offset, p.step);
}

inline float3 radial_gain(float3 color, int2 pixel, Table curve, constant RadialGainParams& p) {
  return color * radial_factor(curve, position_of(pixel, p.pixelSize) - point_of(p.axis), p.step);
}

// Takes one channel from `moved`. It is a channel of the sensor: `measure` reads it from a working
// colour, and `primary` is the working colour of a unit of it. The outline stays that of `color`.
inline float4 radial_replace_channel(float4 color, float4 moved,
                                     constant RadialReplaceChannelParams& p) {
  float3 own = float3(color.r, color.g, color.b);
  float3 other = float3(moved.r, moved.g, moved.b) * (color.a / max(moved.a, 1.0e-6f));
  float change = dot(float3(p.measure[0], p.measure[1], p.measure[2]), other - own);
  float3 result =
      own + float3(p.primary[0], p.primary[1], p.primary[2]) * (moved.a > 1.0e-3f ? change : 0.0f);
  return float4(result.r, result.g, result.b, color.a);
}
