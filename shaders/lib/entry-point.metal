#pragma once

#include "lib/color.metal"
#include "lib/samples.metal"

// What the generated entry points use to hand values from one step of a pass to the next.

inline Layout layout_from(constant int* words) {
  return Layout{words[0], words[1], words[2], words[3], words[4], words[5], words[6]};
}

// A value with fewer than four channels repeats its last one, and its alpha is 1.
inline float4 widened(float4 value, int channels) {
  float second = channels > 1 ? value.y : value.x;
  return float4(value.x, second, channels > 2 ? value.z : second, channels > 3 ? value.w : 1.0f);
}

inline float4 widened(float3 value, int channels) { return widened(float4(value, 1.0f), channels); }

inline float4 widened(float2 value, int channels) {
  return widened(float3(value.x, value.y, value.y), channels);
}

inline float4 widened(float value, int channels) { return widened(float3(value), channels); }

inline float2 first_two_of(float4 value) { return float2(value.x, value.y); }
