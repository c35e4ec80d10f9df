#include "lib/geometry.metal"
#include "lib/wander.metal"

// The squared distance to the point of a neighbouring cell.
inline float voronoi_to(float2 at, int x, int y, constant VoronoiNoiseParams& p) {
  float2 point = 0.5f + 0.5f * wander(cell_of(at) + int2(x, y), int(p.seed), p.phase);
  return length_squared(point + float2(int2(x, y)) - fract(at));
}

inline float voronoi_row(float2 at, int y, constant VoronoiNoiseParams& p) {
  return min(voronoi_to(at, -1, y, p), min(voronoi_to(at, 0, y, p), voronoi_to(at, 1, y, p)));
}

// Worley's cellular noise. Points beyond the nine nearest cells are at least 1 away.
inline float voronoi_noise(int2 pixel, constant VoronoiNoiseParams& p) {
  float2 at = position_of(pixel, p.pixelSize) / p.size;
  float nearest = min(voronoi_row(at, -1, p), min(voronoi_row(at, 0, p), voronoi_row(at, 1, p)));
  return sqrt(min(nearest, 1.0f));
}
