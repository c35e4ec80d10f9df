#include "lib/buffers.metal"

// The input pixels, along one axis, that make one output pixel.
struct Taps {
  float center;
  float narrowing;
  int first;
  int last;
};

// The filter widens with the ratio when shrinking, so that nothing aliases.
inline Taps taps_of(int output, int from, int to) {
  float ratio = float(from) / float(to);
  float width = max(ratio, 1.0f);
  float center = (float(output) + 0.5f) * ratio - 0.5f;
  return Taps{center, 1.0f / width, int(ceil(center - 2.0f * width)),
              int(floor(center + 2.0f * width))};
}

inline float distance_to(Taps taps, int input) {
  return abs(float(input) - taps.center) * taps.narrowing;
}

// Catmull-Rom.
inline float cubic_weight(float t) {
  if (t < 1.0f) return (1.5f * t - 2.5f) * t * t + 1.0f;
  return t < 2.0f ? ((2.5f - 0.5f * t) * t - 4.0f) * t + 2.0f : 0.0f;
}

// In linear light the cubic's negative lobes would draw a black line round every highlight, so the
// result is kept within the values under its main lobe.
inline float4 resample_along(Image image, int2 start, int2 direction, Taps taps) {
  float4 sum = float4(0.0f);
  float4 least = float4(FLT_MAX);
  float4 most = float4(-FLT_MAX);
  float total = 0.0f;
  for (int input = taps.first; input <= taps.last; ++input) {
    float t = distance_to(taps, input);
    float4 value = pixel_at(image, start + direction * input);
    sum += cubic_weight(t) * value;
    total += cubic_weight(t);
    if (t < 1.0f) {
      least = min(least, value);
      most = max(most, value);
    }
  }
  return clamp(sum / total, least, most);
}

inline float4 resample_across(int2 pixel, Image image, constant ResampleAcrossParams& p) {
  return resample_along(image, int2(0, pixel.y), int2(1, 0), taps_of(pixel.x, p.from, p.to));
}

inline float4 resample_down(int2 pixel, Image image, constant ResampleDownParams& p) {
  return resample_along(image, int2(pixel.x, 0), int2(0, 1), taps_of(pixel.y, p.from, p.to));
}
