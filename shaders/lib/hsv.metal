#pragma once

#include "lib/color.metal"

// The hexagonal hue model, in terms of value (the largest channel) and chroma (the largest less the
// smallest). Unlike saturation, chroma stays meaningful for black and for negative channels.

// In turns, from 0 to 1. Grey has the hue 0.
inline float hue_of(float3 color) {
  float value = largest_of(color);
  float chroma = value - smallest_of(color);
  bool red = color.r == value;
  bool green = color.g == value;
  float sector = red ? 0.0f : green ? 2.0f : 4.0f;
  float lean = red ? color.g - color.b : green ? color.b - color.r : color.r - color.g;
  float turns = (sector + lean / max(chroma, 1.0e-12f)) * (1.0f / 6.0f);
  return turns < 0.0f ? turns + 1.0f : turns;
}

// Above 1 for a colour outside sRGB.
inline float saturation_of(float3 color) {
  float value = largest_of(color);
  return (value - smallest_of(color)) / max(value, 1.0e-6f);
}

inline float3 from_hue(float turns, float chroma, float value) {
  float3 sectors = 6.0f * fract(turns + float3(5.0f, 3.0f, 1.0f) * (1.0f / 6.0f));
  return value - chroma * saturate(min(sectors, 4.0f - sectors));
}
