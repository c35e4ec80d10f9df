#include "lib/geometry.metal"

inline float2 bump(float2 at, constant BumpParams& p) {
  float2 offset = at - point_of(p.center);
  return at - offset * (p.scale * (1.0f - soft_edge(0.0f, p.radius, length(offset))));
}
