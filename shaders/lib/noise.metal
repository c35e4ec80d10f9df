#pragma once

// Noise is integer arithmetic on a cell's position and a seed, so it is the same in every tile and
// on every back end.

// Every bit of the result depends on every bit given. The constants are those of Chris Wellons's
// "lowbias32", from "Prospecting for Hash Functions".
inline uint scrambled(uint bits) {
  uint once = (bits ^ (bits >> 16)) * 0x7feb352du;
  uint twice = (once ^ (once >> 15)) * 0x846ca68bu;
  return twice ^ (twice >> 16);
}

// Scramble the result for another that is independent of it.
inline uint hash_of(int2 cell, int seed) {
  return scrambled(uint(cell.x) + scrambled(uint(cell.y) + scrambled(uint(seed) + 0x9e3779b9u)));
}

// Uniform, from 0 up to but not including 1.
inline float share_of(uint hash) { return float(int(hash >> 8)) * (1.0f / 16777216.0f); }

// Two such numbers, of 16 bits each.
inline float2 shares_of(uint hash) {
  return float2(float(int(hash >> 16)), float(int(hash & 0xffffu))) * (1.0f / 65536.0f);
}

inline float white_noise(int2 cell, int seed) { return share_of(hash_of(cell, seed)); }

// The cell of the unit lattice that holds a point. A float beyond an int's range has no defined
// conversion, so the lattice ends.
inline int2 cell_of(float2 position) { return int2(clamp(floor(position), -1.0e9f, 1.0e9f)); }

// A slope of random direction that passes through zero at a lattice point.
inline float lattice_slope(int2 cell, int2 corner, float2 within, int seed) {
  return dot(2.0f * shares_of(hash_of(cell + corner, seed)) - 1.0f, within - float2(corner));
}

// Gradient noise with the quintic fade of Perlin's "Improving Noise". It runs from 0 to 1 about a
// mean of one half, and its features are one unit wide.
inline float smooth_noise(float2 position, int seed) {
  int2 cell = cell_of(position);
  float2 within = fract(position);
  float2 fade = within * within * within * (within * (within * 6.0f - 15.0f) + 10.0f);
  float top = mix(lattice_slope(cell, int2(0, 0), within, seed),
                  lattice_slope(cell, int2(1, 0), within, seed), fade.x);
  float bottom = mix(lattice_slope(cell, int2(0, 1), within, seed),
                     lattice_slope(cell, int2(1, 1), within, seed), fade.x);
  return saturate(0.5f + 0.7f * mix(top, bottom, fade.y));
}
