#include "lib/axes.metal"
#include "lib/stripe.metal"

inline float checkerboard(int2 pixel, constant CheckerboardParams& p) {
  float2 at = along_axes(position_of(pixel, p.pixelSize), p.direction);
  float across = stripe_cover(at.x, p.size, 2.0f * p.size, p.pixelSize[0]);
  float down = stripe_cover(at.y, p.size, 2.0f * p.size, p.pixelSize[1]);
  return across * down + (1.0f - across) * (1.0f - down);
}
