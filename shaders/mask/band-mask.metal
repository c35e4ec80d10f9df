#include "lib/geometry.metal"

inline float band_mask(int2 pixel, constant BandMaskParams& p) {
  float2 offset = position_of(pixel, p.pixelSize) - point_of(p.center) * point_of(p.canvas);
  float mask = soft_edge(p.inner, p.outer, abs(turned(offset, -p.angle / 360.0f).y));
  return p.invert != 0 ? 1.0f - mask : mask;
}
