#pragma once

inline float2 point_of(constant float* pair) { return float2(pair[0], pair[1]); }

// A pixel's centre, in pixels of the full-size picture.
inline float2 position_of(int2 pixel, constant float* pixelSize) {
  return (float2(pixel) + 0.5f) * point_of(pixelSize);
}

// Clockwise on screen, where y points down.
inline float2 turned(float2 offset, float turns) {
  float cosine = cospi(2.0f * turns);
  float sine = sinpi(2.0f * turns);
  return float2(offset.x * cosine - offset.y * sine, offset.x * sine + offset.y * cosine);
}

// Smoothstep that becomes a hard edge at `from` once `to` is no longer beyond it.
inline float soft_edge(float from, float to, float value) {
  return smoothstep(0.0f, 1.0f, (value - from) / max(to - from, 1.0e-6f));
}
