#pragma once

#include "lib/buffers.metal"

// West less east, and north less south: the way downhill, and twice the drop in a pixel.
inline float2 fall_at(Image heights, int2 pixel) {
  return float2(value_at(heights, pixel - int2(1, 0)) - value_at(heights, pixel + int2(1, 0)),
                value_at(heights, pixel - int2(0, 1)) - value_at(heights, pixel + int2(0, 1)));
}
