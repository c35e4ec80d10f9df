#include "lib/axes.metal"
#include "lib/buffers.metal"

// Unlike a picture's, the edge of lettering is not repeated.
inline float lettering_cell(Image ink, int2 cell, constant LetteringParams& p) {
  float2 inside = saturate(min(float2(cell) + 1.0f, point_of(p.cells) - float2(cell)));
  return value_at(ink, cell) * (inside.x * inside.y);
}

inline float lettering_at(Image ink, float2 position, constant LetteringParams& p) {
  float2 upright = along_axes(position - point_of(p.anchor), p.direction);
  float2 at = (upright / point_of(p.box) + point_of(p.pivot)) * point_of(p.cells) - 0.5f;
  int2 cell = int2(floor(clamp(at, -1.0e6f, 1.0e6f)));
  float2 t = fract(at);
  return mix(mix(lettering_cell(ink, cell, p), lettering_cell(ink, cell + int2(1, 0), p), t.x),
             mix(lettering_cell(ink, cell + int2(0, 1), p),
                 lettering_cell(ink, cell + int2(1, 1), p), t.x),
             t.y);
}

// The mean of a pixel's four quarters. Where the ink is enlarged, its edges are narrowed as much.
inline float lettering(int2 pixel, Image ink, constant LetteringParams& p) {
  float2 center = position_of(pixel, p.pixelSize);
  float2 falling = 0.25f * point_of(p.pixelSize);
  float2 rising = float2(falling.x, -falling.y);
  float sum = lettering_at(ink, center - falling, p) + lettering_at(ink, center + falling, p) +
              lettering_at(ink, center - rising, p) + lettering_at(ink, center + rising, p);
  return saturate(0.5f + (0.25f * sum - 0.5f) * p.enlargement);
}

// Gives lettering the extent of the whole picture.
inline float lettering_spread(float cover) { return cover; }
