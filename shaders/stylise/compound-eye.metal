#include "lib/geometry.metal"
#include "lib/triple.metal"

// From the nearest lens's centre, in units of their spacing. A hexagonal lattice is two
// rectangular ones, the second through the middles of the first.
inline float2 compound_eye_offset(float2 at, constant float* center, float size) {
  float2 period = float2(1.0f, 1.7320508f);
  float2 laps = (at - point_of(center)) / (size * period);
  float2 first = (fract(laps + 0.5f) - 0.5f) * period;
  float2 second = (fract(laps) - 0.5f) * period;
  bool nearer = length_squared(first) < length_squared(second);
  return float2(nearer ? first.x : second.x, nearer ? first.y : second.y);
}

// Each lens is a fisheye: it sees more than it covers, and most so at its rim.
inline float2 compound_eye_bend(float2 at, constant CompoundEyeBendParams& p) {
  float2 offset = compound_eye_offset(at, p.center, p.size);
  float rimward = min(4.0f * length_squared(offset), 1.0f);
  return at + offset * (p.size * p.bend * 3.0f * rimward);
}

inline float4 compound_eye_mount(float4 color, int2 pixel, constant CompoundEyeMountParams& p) {
  float away =
      2.0f * length(compound_eye_offset(position_of(pixel, p.pixelSize), p.center, p.size));
  float across = 2.0f * p.pixelSize[0] / p.size;
  // The rim stops half a full-size pixel short, so that lenses never touch.
  float lens = saturate((1.0f - away) / across + 0.5f * (1.0f - 1.0f / p.pixelSize[0]));
  float light = 1.0f - p.shading * min((away * away) * (away * away), 1.0f);
  return mix(quadruple_of(p.background), color * float4(float3(light), 1.0f), lens);
}
