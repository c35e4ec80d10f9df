#include "lib/axes.metal"
#include "lib/stripe.metal"

inline float stripes(int2 pixel, constant StripesParams& p) {
  float x = along_axes(position_of(pixel, p.pixelSize), p.direction).x;
  float period = 2.0f * p.size;
  float width = p.balance * period;
  float ramp = p.softness * min(width, period - width);
  float pixelWidth = length(point_of(p.pixelSize) * point_of(p.direction));
  return stripe_cover(x, width, period, max(ramp, pixelWidth));
}
