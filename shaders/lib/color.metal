#pragma once

#include "lib/roots.metal"

inline float3 rgb_of(float4 color) { return float3(color.r, color.g, color.b); }

inline float largest_of(float3 color) { return max(color.r, max(color.g, color.b)); }

inline float smallest_of(float3 color) { return min(color.r, min(color.g, color.b)); }

// Rec. 709.
inline float luma(float3 color) { return dot(color, float3(0.2126f, 0.7152f, 0.0722f)); }

inline float4 premultiply(float4 color) { return float4(rgb_of(color) * color.a, color.a); }

// Below this alpha a colour is rounding error, and is dropped.
constant float LEAST_ALPHA = 1.0e-12f;

inline float4 unpremultiply(float4 color) {
  float scale = color.a > LEAST_ALPHA ? 1.0f / max(color.a, LEAST_ALPHA) : 0.0f;
  return float4(rgb_of(color) * scale, color.a);
}

// The sRGB curve of IEC 61966-2-1, unbounded and mirrored around zero.
inline float srgb_encode(float value) {
  float size = abs(value);
  float curved = 1.055f * power_5_12(max(size, 0.0031308f)) - 0.055f;
  return size <= 0.0031308f ? 12.92f * value : copysign(curved, value);
}

inline float srgb_decode(float value) {
  float size = abs(value);
  float curved = power_12_5(size * (1.0f / 1.055f) + 0.055f / 1.055f);
  return size <= 0.04045f ? value * (1.0f / 12.92f) : copysign(curved, value);
}

inline float3 srgb_encode(float3 color) {
  return float3(srgb_encode(color.r), srgb_encode(color.g), srgb_encode(color.b));
}

inline float3 srgb_decode(float3 color) {
  return float3(srgb_decode(color.r), srgb_decode(color.g), srgb_decode(color.b));
}
