#pragma once

#include "lib/geometry.metal"

// A position along the unit vector `direction`, and along the one a quarter turn clockwise of it.
inline float2 along_axes(float2 position, constant float* direction) {
  return float2(dot(position, point_of(direction)),
                dot(position, float2(-direction[1], direction[0])));
}
