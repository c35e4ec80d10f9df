#include "lib/geometry.metal"

inline float linear_mask(int2 pixel, constant LinearMaskParams& p) {
  float2 start = point_of(p.start) * point_of(p.canvas);
  float2 ramp = (point_of(p.end) - point_of(p.start)) * point_of(p.canvas);
  float along = dot(position_of(pixel, p.pixelSize) - start, ramp);
  float mask = soft_edge(0.0f, length_squared(ramp), along);
  return p.invert != 0 ? 1.0f - mask : mask;
}
