#pragma once

#include "lib/buffers.metal"

// A stencil is a table of neighbours, three numbers each: across, down and a weight.

struct Neighbour {
  int2 offset;
  float weight;
};

inline int neighbour_count(Table stencil) { return stencil.length / 3; }

inline Neighbour neighbour_of(Table stencil, int index) {
  float2 offset = float2(entry_at(stencil, 3 * index), entry_at(stencil, 3 * index + 1));
  return Neighbour{int2(clamp(offset, -1.0e6f, 1.0e6f)), entry_at(stencil, 3 * index + 2)};
}

inline float4 stencil_sum(int2 pixel, Image image, Table stencil) {
  float4 sum = float4(0.0f);
  for (int index = 0; index < neighbour_count(stencil); ++index) {
    Neighbour neighbour = neighbour_of(stencil, index);
    sum += neighbour.weight * pixel_at(image, pixel + neighbour.offset);
  }
  return sum;
}

// A neighbour that lies only partly within the shape has only that share of its say.
template <typename T>
inline T partly(T own, T other, float share) {
  return own * (1.0f - share) + other * share;
}

// The largest value where `sign` is 1, and the smallest where it is -1.
inline float4 stencil_extreme(int2 pixel, Image image, Table stencil,
                              constant StencilExtremeParams& p) {
  float4 own = pixel_at(image, pixel);
  float4 most = p.sign * own;
  for (int index = 0; index < neighbour_count(stencil); ++index) {
    Neighbour neighbour = neighbour_of(stencil, index);
    float4 other = pixel_at(image, pixel + neighbour.offset);
    most = max(most, p.sign * partly(own, other, neighbour.weight));
  }
  return p.sign * most;
}

constant int MOST_RANKED = 49;

inline int ranked_count(Table stencil) { return clamp(neighbour_count(stencil), 1, MOST_RANKED); }

inline int ranked_place(Table network, int index, int count) {
  return int(clamp(entry_at(network, index), 0.0f, float(count - 1)));
}

// `network` lists pairs of places to put in order, after which the middle one holds the median.
inline float4 stencil_median(int2 pixel, Image image, Table stencil, Table network) {
  float4 values[MOST_RANKED];
  int count = ranked_count(stencil);
  for (int index = 0; index < count; ++index) {
    values[index] = pixel_at(image, pixel + neighbour_of(stencil, index).offset);
  }
  for (int index = 0; index + 1 < network.length; index += 2) {
    int low = ranked_place(network, index, count);
    int high = ranked_place(network, index + 1, count);
    float4 least = min(values[low], values[high]);
    values[high] = max(values[low], values[high]);
    values[low] = least;
  }
  return values[count / 2];
}
