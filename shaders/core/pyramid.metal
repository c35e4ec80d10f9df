#include "lib/spline.metal"

// Six taps rather than the usual four or five: they sit evenly about the new pixel, and let through
// too little for the octaves to alias.
constant float BINOMIAL[6] = {1.0f / 32.0f,  5.0f / 32.0f, 10.0f / 32.0f,
                              10.0f / 32.0f, 5.0f / 32.0f, 1.0f / 32.0f};

inline float4 pyramid_reduce(int2 pixel, Image image) {
  float4 sum = float4(0.0f);
  for (int row = 0; row < 6; ++row) {
    for (int column = 0; column < 6; ++column) {
      int2 input = pixel * 2 + int2(column - 2, row - 2);
      sum += BINOMIAL[row] * BINOMIAL[column] * pixel_at(image, input);
    }
  }
  return sum;
}

inline float4 pyramid_expand(int2 pixel, Image image, constant PyramidExpandParams& p) {
  return octave_at(image, pixel, p.octave);
}
