#pragma once

#include "lib/buffers.metal"

// The four weights of a cubic B-spline, `t` of the way from the second sample to the third.
inline float4 spline_weights(float t) {
  float s = 1.0f - t;
  return float4(s * s * s, 4.0f + t * t * (3.0f * t - 6.0f), 4.0f + s * s * (3.0f * s - 6.0f),
                t * t * t) *
         (1.0f / 6.0f);
}

// Where a full-size pixel falls among the cells of an octave. Integers keep it exact far from 0.
struct CellPosition {
  int cell;
  float fraction;
};

inline CellPosition cell_position(int pixel, int octave) {
  int size = 1 << octave;
  int shifted = pixel - size / 2;
  return CellPosition{shifted >> octave, (float(shifted & (size - 1)) + 0.5f) / float(size)};
}

// An octave's value at a pixel of the full-size grid.
inline float4 octave_at(Image image, int2 pixel, int octave) {
  CellPosition x = cell_position(pixel.x, octave);
  CellPosition y = cell_position(pixel.y, octave);
  float4 across = spline_weights(x.fraction);
  float4 down = spline_weights(y.fraction);
  float4 sum = float4(0.0f);
  for (int row = 0; row < 4; ++row) {
    for (int column = 0; column < 4; ++column) {
      int2 cell = int2(x.cell + column - 1, y.cell + row - 1);
      sum += down[row] * across[column] * pixel_at(image, cell);
    }
  }
  return sum;
}
