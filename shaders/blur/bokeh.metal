#include "lib/buffers.metal"

// The area is that of a disc whose rim fades over one pixel.
inline float4 bokeh_thin(float4 light, float radius) {
  return light * (1.0f / (M_PI_F * (radius * radius + 1.0f / 12.0f)));
}

inline float bokeh_share(float radius, float away) { return saturate(radius + (0.5f - away)); }

// Collects the light of every neighbour whose blur reaches this pixel.
inline float4 bokeh_gather(int2 pixel, Image light, Image radius, Table distances,
                           constant BokehGatherParams& p) {
  float4 sum = float4(0.0f);
  int tap = 0;
  for (int row = -p.reach; row <= p.reach; ++row) {
    for (int column = -p.reach; column <= p.reach; ++column) {
      int2 neighbour = pixel + int2(column, row);
      float share = bokeh_share(value_at(radius, neighbour), entry_at(distances, tap++));
      if (share > 0.0f) sum += share * pixel_at(light, neighbour);
    }
  }
  return sum;
}
