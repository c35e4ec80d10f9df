#pragma once

#include "lib/buffers.metal"
#include "lib/color.metal"

// The stages of src/core/operations/smooth-color.ts. They work on a share of the encoded luma, and
// on blue and red less that luma, so that shading and texture count for less than a change of
// colour.

constant float SMOOTH_LUMA_SHARE = 0.25f;

inline float3 smooth_color_split(float3 encoded) {
  float tone = luma(encoded);
  return float3(SMOOTH_LUMA_SHARE * tone, encoded.b - tone, encoded.r - tone);
}

inline float3 smooth_color_join(float3 split) {
  float green = -luma(float3(split.z, 0.0f, split.y)) / luma(float3(0.0f, 1.0f, 0.0f));
  return split.x / SMOOTH_LUMA_SHARE + float3(split.z, green, split.y);
}

// Tukey's biweight. It reaches zero at the tolerance, so nothing leaks across an edge.
inline float smooth_color_likeness(float3 apart, float tolerance) {
  float likeness = max(1.0f - dot(apart, apart) * (1.0f / (tolerance * tolerance)), 0.0f);
  return likeness * likeness;
}

inline float3 smooth_color_spread(float3 own, float3 before, float3 after,
                                  constant SmoothColorSpreadParams& p) {
  float back = smooth_color_likeness(before - own, p.tolerance);
  float forth = smooth_color_likeness(after - own, p.tolerance);
  return own + (back * (before - own) + forth * (after - own)) * (1.0f / (1.0f + back + forth));
}

// A pixel this far from all the cells round it is a detail of another colour, and keeps its own.
constant float SMOOTH_DETAIL = 0.25f;
constant float SMOOTH_OWN_WEIGHT = 3.0e-6f;

// Cells within about this of a pixel's colour count alike. Beyond it the nearest soon has all the
// say, so a cell that straddles an edge gives way to one that lies on the pixel's side.
constant float SMOOTH_NOISE = 0.02f;

inline float smooth_color_say(float3 apart) {
  float remoteness = 1.0f + dot(apart, apart) * (1.0f / (SMOOTH_NOISE * SMOOTH_NOISE));
  return smooth_color_likeness(apart, SMOOTH_DETAIL) / (remoteness * remoteness);
}

// A quadratic B-spline's weights for the cell that a pixel lies in and those on either side.
inline float3 smooth_color_nearness(int pixel, int octave) {
  float t = (float(pixel & ((1 << octave) - 1)) + 0.5f) / float(1 << octave);
  return float3(0.5f * (1.0f - t) * (1.0f - t), 0.5f + t * (1.0f - t), 0.5f * t * t);
}

// Joint bilateral upsampling (Kopf, Cohen, Lischinski and Uyttendaele, 2007).
inline float3 smooth_color_enlarge(int2 pixel, float3 own, Image cells,
                                   constant SmoothColorEnlargeParams& p) {
  float3 across = smooth_color_nearness(pixel.x, p.octave);
  float3 down = smooth_color_nearness(pixel.y, p.octave);
  float3 change = float3(0.0f);
  float total = SMOOTH_OWN_WEIGHT;
  for (int row = 0; row < 3; ++row) {
    for (int column = 0; column < 3; ++column) {
      int2 cell = int2((pixel.x >> p.octave) + column - 1, (pixel.y >> p.octave) + row - 1);
      float3 apart = rgb_of(pixel_at(cells, cell)) - own;
      float weight = across[column] * down[row] * smooth_color_say(apart);
      change += weight * apart;
      total += weight;
    }
  }
  return smooth_color_join(own + change * (1.0f / total));
}
