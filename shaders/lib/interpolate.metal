#pragma once

#include "lib/buffers.metal"
#include "lib/geometry.metal"

// Catmull-Rom, `t` of the way from `b` to `c`. It is kept between those two, since in linear light
// its overshoot would draw a black line round every highlight.
inline float4 cubic_between(float4 a, float4 b, float4 c, float4 d, float t) {
  float s = 1.0f - t;
  float rising = t * t * (3.0f - 2.0f * t);
  float4 curved =
      b + rising * (c - b) + (0.5f * t * s * s) * (c - a) + (0.5f * t * t * s) * (b - d);
  return clamp(curved, min(b, c), max(b, c));
}

inline float4 cubic_down(Image image, int2 cell, float t) {
  return cubic_between(pixel_at(image, cell - int2(0, 1)), pixel_at(image, cell),
                       pixel_at(image, cell + int2(0, 1)), pixel_at(image, cell + int2(0, 2)), t);
}

// `at` is counted in pixel indices.
inline float4 cubic_at(Image image, float2 at) {
  int2 cell = int2(floor(at));
  float2 t = at - floor(at);
  return cubic_between(cubic_down(image, cell - int2(1, 0), t.y), cubic_down(image, cell, t.y),
                       cubic_down(image, cell + int2(1, 0), t.y),
                       cubic_down(image, cell + int2(2, 0), t.y), t.x);
}

// An image's value at a position in full-size pixels, mixed from the four nearest of its own.
inline float4 bilinear_at(Image image, float2 position, constant float* pixelSize) {
  float2 at = clamp(position / point_of(pixelSize) - 0.5f, -1.0e7f, 1.0e7f);
  int2 cell = int2(floor(at));
  float2 t = at - floor(at);
  float4 upper = mix(pixel_at(image, cell), pixel_at(image, cell + int2(1, 0)), t.x);
  float4 lower = mix(pixel_at(image, cell + int2(0, 1)), pixel_at(image, cell + int2(1, 1)), t.x);
  return mix(upper, lower, t.y);
}
