#include "lib/geometry.metal"

// It is never narrower than a pixel, so that with equal radii it is a disc with a smooth edge.
inline float radial_gradient(int2 pixel, constant RadialGradientParams& p) {
  float away = distance(position_of(pixel, p.pixelSize), point_of(p.center) * point_of(p.canvas));
  float width = max(p.outer - p.inner, 0.0f);
  return saturate(0.5f + (away - p.inner - 0.5f * width) / max(width, p.pixelSize[0]));
}
