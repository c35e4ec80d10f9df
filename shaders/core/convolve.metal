#include "lib/buffers.metal"

// `weights` is half of a symmetric filter, from its centre outwards.
inline float4 convolve_along(Image image, int2 pixel, int2 direction, Table weights, int radius) {
  float4 sum = entry_at(weights, 0) * pixel_at(image, pixel);
  for (int tap = 1; tap <= radius; ++tap) {
    int2 offset = direction * tap;
    sum += entry_at(weights, tap) *
           (pixel_at(image, pixel - offset) + pixel_at(image, pixel + offset));
  }
  return sum;
}

inline float4 convolve_across(int2 pixel, Image image, Table weights,
                              constant ConvolveAcrossParams& p) {
  return convolve_along(image, pixel, int2(1, 0), weights, p.radius);
}

inline float4 convolve_down(int2 pixel, Image image, Table weights,
                            constant ConvolveDownParams& p) {
  return convolve_along(image, pixel, int2(0, 1), weights, p.radius);
}
