#pragma once

#include "lib/noise.metal"

// Where a cell's own point is, from -1 to 1 each way. It traces a Lissajous figure, which closes as
// `phase` reaches 1.
inline float2 wander(int2 cell, int seed, float phase) {
  uint hash = hash_of(cell, seed);
  float2 laps = float2(float(int(hash & 1u) + 3), float(int(hash & 2u) * 3 - 2));
  float2 angle = 2.0f * (shares_of(hash) + laps * phase);
  return float2(sinpi(angle.x), sinpi(angle.y));
}
