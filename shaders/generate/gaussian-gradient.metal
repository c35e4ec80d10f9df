#include "lib/geometry.metal"

// Sigma is half the radius.
inline float gaussian_gradient(int2 pixel, constant GaussianGradientParams& p) {
  float2 offset = position_of(pixel, p.pixelSize) - point_of(p.center) * point_of(p.canvas);
  return exp(-2.0f * length_squared(offset / p.radius));
}
