#include "lib/buffers.metal"

// The area is that of a disc whose rim fades over one pixel.
inline float4 bokeh_thin(float4 light, float radius) {
  return light * (1.0f / (M_PI_F * (radius * radius + 1.0f / 12.0f)));
}

// A map of the largest radius in each cell of 8 x 8 lets a pixel pass over the taps that nothing
// near it reaches, which is all of them where a layer is empty.
constant int BOKEH_CELL_BITS = 3;
constant int BOKEH_CELL = 1 << BOKEH_CELL_BITS;

inline float bokeh_widest(int2 cell, Image radius) {
  float most = -1.0f;
  for (int place = 0; place < BOKEH_CELL * BOKEH_CELL; ++place) {
    int2 within = int2(place % BOKEH_CELL, place / BOKEH_CELL);
    most = max(most, value_at(radius, cell * BOKEH_CELL + within));
  }
  return most;
}

// No light comes from this far or further to the `count` pixels of a row from `first`.
inline float bokeh_limit(Image widest, int2 first, int count, int reach) {
  int left = (first.x - reach) >> BOKEH_CELL_BITS;
  int right = (first.x + count - 1 + reach) >> BOKEH_CELL_BITS;
  float most = -1.0f;
  for (int y = (first.y - reach) >> BOKEH_CELL_BITS; y <= (first.y + reach) >> BOKEH_CELL_BITS;
       ++y) {
    for (int x = left; x <= right; ++x) most = max(most, value_at(widest, int2(x, y)));
  }
  return most + 0.5f;
}

// Collects the light of every neighbour whose blur reaches this pixel.
inline float4 bokeh_gather(int2 pixel, Image light, Image radius, Image widest, Table distances,
                           constant BokehGatherParams& p) {
  float4 sum = float4(0.0f);
  float limit = bokeh_limit(widest, pixel, 1, p.reach);
  if (limit < 0.0f) return sum;
  int tap = 0;
  for (int row = -p.reach; row <= p.reach; ++row) {
    for (int column = -p.reach; column <= p.reach; ++column) {
      float away = entry_at(distances, tap++);
      if (away >= limit) continue;
      int2 neighbour = pixel + int2(column, row);
      float share = saturate(value_at(radius, neighbour) + (0.5f - away));
      if (share > 0.0f) sum += share * pixel_at(light, neighbour);
    }
  }
  return sum;
}
