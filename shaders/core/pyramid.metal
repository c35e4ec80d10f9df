#include "lib/binomial.metal"
#include "lib/spline.metal"

inline float4 pyramid_reduce(int2 pixel, Image image) {
  float4 sum = float4(0.0f);
  for (int tap = 0; tap < HALVING_TAPS; ++tap) {
    sum += halving_weight(tap) * pixel_at(image, halving_input(pixel, tap));
  }
  return sum;
}

inline float4 pyramid_expand(int2 pixel, Image image, constant PyramidExpandParams& p) {
  return octave_at(image, pixel, p.octave);
}
