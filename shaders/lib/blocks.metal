#pragma once

#include "lib/buffers.metal"

// For kernels that return `blocks`. Each thread writes one square of a grid, as far as it lies in
// the target. The grid is fixed to the picture, so that a region gets the same squares as the
// whole.

constant int BLOCK = 8;
constant int BLOCK_AREA = BLOCK * BLOCK;

// Enough to cover a target wherever the grid's lines fall.
inline int2 block_count(Layout target) {
  return (int2(target.width, target.height) + (BLOCK - 1)) / BLOCK + 1;
}

// A block's top left pixel, on the grid that has a corner at `phase`.
inline int2 block_corner(Layout target, int2 block, int2 phase) {
  int2 overhang = int2((target.x - phase.x) & (BLOCK - 1), (target.y - phase.y) & (BLOCK - 1));
  return int2(target.x, target.y) - overhang + BLOCK * block;
}

// The rows of blocks, from the first to past the last, that go with `count` rows of pixels.
inline int2 block_rows(Layout target, int y, int count) {
  int2 rows = (int2(y, y + count) - target.y + (BLOCK - 1)) / BLOCK;
  return int2(rows.x, y + count == target.y + target.height ? rows.y + 1 : rows.y);
}

inline bool holds_pixel(Layout layout, int2 pixel) {
  int2 held = nearest_held(layout, pixel);
  return held.x == pixel.x - layout.x && held.y == pixel.y - layout.y;
}
