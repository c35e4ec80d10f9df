#include "lib/geometry.metal"

inline float linear_gradient(int2 pixel, constant LinearGradientParams& p) {
  float2 start = point_of(p.start) * point_of(p.canvas);
  float2 run = point_of(p.end) * point_of(p.canvas) - start;
  float along = dot(position_of(pixel, p.pixelSize) - start, run);
  return saturate(along / max(length_squared(run), 1.0e-12f));
}
