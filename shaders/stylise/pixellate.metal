#include "lib/buffers.metal"
#include "lib/geometry.metal"

// The mean along one axis of a cell `span` pixels wide, as far as it lies within `end`.
inline float4 pixellate_mean(Image image, int2 start, int2 direction, int cell, float span,
                             int end) {
  float from = float(cell) * span;
  float to = float(cell + 1) * span;
  int first = clamp(int(from), 0, end - 1);
  int last = clamp(int(ceil(to)) - 1, first, end - 1);
  float4 sum = float4(0.0f);
  float total = 0.0f;
  for (int index = first; index <= last; ++index) {
    float weight = max(min(to, float(index + 1)) - max(from, float(index)), 1.0e-9f);
    sum += weight * pixel_at(image, start + direction * index);
    total += weight;
  }
  return sum / total;
}

inline float4 pixellate_across(int2 pixel, Image image, constant PixellateAcrossParams& p) {
  return pixellate_mean(image, int2(0, pixel.y), int2(1, 0), pixel.x, p.span, p.end);
}

inline float4 pixellate_down(int2 pixel, Image image, constant PixellateDownParams& p) {
  return pixellate_mean(image, int2(pixel.x, 0), int2(0, 1), pixel.y, p.span, p.end);
}

// A pixel that a border crosses takes its share of each cell.
inline float4 pixellate(int2 pixel, Image means, constant PixellateParams& p) {
  float2 index = floor(float2(pixel) / point_of(p.span));
  float2 next = saturate(float2(pixel) + 1.0f - (index + 1.0f) * point_of(p.span));
  int2 cell = int2(index);
  return mix(mix(pixel_at(means, cell), pixel_at(means, cell + int2(1, 0)), next.x),
             mix(pixel_at(means, cell + int2(0, 1)), pixel_at(means, cell + int2(1, 1)), next.x),
             next.y);
}
