#include "lib/interpolate.metal"

inline float4 polar_cell(Image image, float radius, float turns, constant PolarPixellateParams& p) {
  float2 middle = point_of(p.center) + turned(float2(radius, 0.0f), turns);
  return bilinear_at(image, middle, p.pixelSize);
}

// A ring's colour in the direction `turns`, which blends over a pixel where two cells meet.
inline float4 polar_ring(Image image, float ring, float turns, float away,
                         constant PolarPixellateParams& p) {
  float count = max(floor(2.0f * M_PI_F * (ring + 0.5f) / p.aspect + 0.5f), 3.0f);
  float border = floor(turns * count + 0.5f);
  float pixelsInCell = max(2.0f * M_PI_F * away / (count * p.pixelSize[0]), 1.0f);
  float past = (turns * count - border) * pixelsInCell;
  float radius = (ring + 0.5f) * p.size;
  return mix(polar_cell(image, radius, (border - 0.5f) / count, p),
             polar_cell(image, radius, (border + 0.5f) / count, p), saturate(0.5f + past));
}

inline float4 polar_pixellate(int2 pixel, Image image, constant PolarPixellateParams& p) {
  float2 offset = position_of(pixel, p.pixelSize) - point_of(p.center);
  float away = max(length(offset), 1.0e-6f);
  float turns = atan2(offset.y, offset.x == 0.0f ? 1.0e-9f : offset.x) / (2.0f * M_PI_F);
  float border = max(floor(away / p.size + 0.5f), 1.0f);
  float past = (away - border * p.size) / min(p.pixelSize[0], p.size);
  return mix(polar_ring(image, border - 1.0f, turns, away, p),
             polar_ring(image, border, turns, away, p), saturate(0.5f + past));
}
