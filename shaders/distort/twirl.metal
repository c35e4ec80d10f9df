#include "lib/geometry.metal"

inline float2 twirl(float2 at, constant TwirlParams& p) {
  float2 offset = at - point_of(p.center);
  float share = 1.0f - smoothstep(0.0f, p.radius, length(offset));
  float turns = -share * p.angle / 360.0f;
  return turns == 0.0f ? at : point_of(p.center) + turned(offset, turns);
}
