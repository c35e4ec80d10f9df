#include "lib/color.metal"
#include "lib/triple.metal"

// The two colours are premultiplied, so one that is transparent lends no tint to the other.
inline float4 paint_between(constant float* from, constant float* to, float share) {
  return quadruple_of(from) * (1.0f - share) + quadruple_of(to) * share;
}

inline float4 paint_working(float share, constant PaintWorkingParams& p) {
  return paint_between(p.from, p.to, share);
}

inline float4 paint_encoded(float share, constant PaintEncodedParams& p) {
  return unpremultiply(paint_between(p.from, p.to, share));
}
