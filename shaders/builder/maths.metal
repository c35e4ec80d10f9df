#pragma once

#include "lib/geometry.metal"
#include "lib/hsv.metal"
#include "lib/noise.metal"

// The functions that built kernels are made of. Each gives a finite result, and the same one on
// every back end, where Metal's own would give NaN, infinity or leave it undefined.

inline float bounded(float x) { return clamp(x, -1.0e12f, 1.0e12f); }

inline float bounded_color(float x) { return clamp(x, -65504.0f, 65504.0f); }

inline float safe_divide(float a, float b) {
  bool nothing = abs(b) < 1.0e-12f;
  return bounded((nothing ? 0.0f : a) / (nothing ? 1.0f : b));
}

inline float safe_mod(float a, float b) {
  return clamp(a - b * floor(safe_divide(a, b)), min(b, 0.0f), max(b, 0.0f));
}

inline float safe_sqrt(float x) { return sqrt(max(x, 0.0f)); }

// Stops just short of 10^12, and well short of the numbers that some processors flush to zero.
inline float safe_exp2(float x) { return exp2(clamp(x, -100.0f, 39.86f)); }

inline float safe_exp(float x) { return safe_exp2(x * 1.44269504f); }

inline float safe_log(float x) { return log(max(x, 1.0e-30f)); }

inline float safe_pow(float x, float power) {
  float size = safe_exp2(power * log2(max(abs(x), 1.0e-30f)));
  float even = power == 2.0f * floor(0.5f * power) ? size : -size;
  float ofZero = power == 0.0f ? 1.0f : 0.0f;
  return x > 0.0f ? size : x < 0.0f ? even : ofZero;
}

inline float nearest_whole(float x) { return floor(x + 0.5f); }

// An angle in half turns, from -1 to 1. From 2^22 up a float is too coarse to be an angle.
inline float half_turns_of(float angle) {
  float all = clamp(angle * (1.0f / M_PI_F), -4194304.0f, 4194304.0f);
  return all - 2.0f * nearest_whole(0.5f * all);
}

inline float safe_sin(float angle) { return sinpi(half_turns_of(angle)); }

inline float safe_cos(float angle) { return cospi(half_turns_of(angle)); }

inline float safe_tan(float angle) {
  float across = safe_cos(angle);
  return safe_sin(angle) / (across < 0.0f ? min(across, -1.0e-6f) : max(across, 1.0e-6f));
}

inline float safe_atan2(float y, float x) {
  float angle = atan2(abs(y), max(abs(x), abs(y)) < 1.0e-30f ? 1.0f : x);
  return y < 0.0f ? -angle : angle;
}

inline float safe_atan(float x) { return safe_atan2(x, 1.0f); }

inline float safe_asin(float x) { return safe_atan2(x, safe_sqrt((1.0f - x) * (1.0f + x))); }

inline float safe_acos(float x) { return 0.5f * M_PI_F - safe_asin(x); }

inline float safe_clamp(float x, float low, float high) { return min(max(x, low), high); }

// Two edges in one place make a hard step.
inline float safe_smoothstep(float from, float to, float x) {
  float t = saturate(safe_divide(x - from, to - from));
  return abs(to - from) < 1.0e-12f ? step(from, x) : t * t * (3.0f - 2.0f * t);
}

inline float is_less(float a, float b) { return a < b ? 1.0f : 0.0f; }
inline float is_greater(float a, float b) { return a > b ? 1.0f : 0.0f; }
inline float is_at_most(float a, float b) { return a <= b ? 1.0f : 0.0f; }
inline float is_at_least(float a, float b) { return a >= b ? 1.0f : 0.0f; }
inline float choose(float test, float yes, float no) { return test != 0.0f ? yes : no; }

// The same functions of vectors, part by part.
#define PART_BY_PART(f)                                                                        \
  template <typename... Rest>                                                                  \
  inline float2 f(float2 a, Rest... rest) {                                                    \
    return float2(f(a.x, rest.x...), f(a.y, rest.y...));                                       \
  }                                                                                            \
  template <typename... Rest>                                                                  \
  inline float3 f(float3 a, Rest... rest) {                                                    \
    return float3(f(a.x, rest.x...), f(a.y, rest.y...), f(a.z, rest.z...));                    \
  }                                                                                            \
  template <typename... Rest>                                                                  \
  inline float4 f(float4 a, Rest... rest) {                                                    \
    return float4(f(a.x, rest.x...), f(a.y, rest.y...), f(a.z, rest.z...), f(a.w, rest.w...)); \
  }

PART_BY_PART(bounded)
PART_BY_PART(bounded_color)
PART_BY_PART(safe_divide)
PART_BY_PART(safe_mod)
PART_BY_PART(safe_sqrt)
PART_BY_PART(safe_exp)
PART_BY_PART(safe_log)
PART_BY_PART(safe_pow)
PART_BY_PART(nearest_whole)
PART_BY_PART(safe_sin)
PART_BY_PART(safe_cos)
PART_BY_PART(safe_tan)
PART_BY_PART(safe_atan2)
PART_BY_PART(safe_atan)
PART_BY_PART(safe_asin)
PART_BY_PART(safe_acos)
PART_BY_PART(safe_clamp)
PART_BY_PART(safe_smoothstep)
PART_BY_PART(is_less)
PART_BY_PART(is_greater)
PART_BY_PART(is_at_most)
PART_BY_PART(is_at_least)
PART_BY_PART(choose)

#undef PART_BY_PART

// Metal's geometric functions take no single number.
inline float dot_of(float a, float b) { return a * b; }

template <typename T>
inline float dot_of(T a, T b) {
  return dot(a, b);
}

template <typename T>
inline float length_of(T vector) {
  return safe_sqrt(dot_of(vector, vector));
}

template <typename T>
inline float distance_of(T a, T b) {
  return length_of(a - b);
}

template <typename T>
inline T direction_of(T vector) {
  return safe_divide(vector, T(length_of(vector)));
}

inline float2 turned_by(float2 point, float angle) {
  return point * safe_cos(angle) + float2(-point.y, point.x) * safe_sin(angle);
}

inline float3 from_hsv(float hue, float saturation, float value) {
  return from_hue(hue, saturation * value, value);
}

inline float3 to_hsv(float3 color) {
  return float3(hue_of(color), bounded(saturation_of(color)), largest_of(color));
}

inline int seed_of(float seed) { return cell_of(float2(seed)).x; }

inline float noise_at(float2 point, float seed) { return smooth_noise(point, seed_of(seed)); }

inline float random_at(float2 point, float seed) {
  return white_noise(cell_of(point), seed_of(seed));
}

inline float4 bounded_pixel(float3 color, float alpha) {
  return float4(bounded_color(color), alpha);
}

inline float4 bounded_pixel(float4 color) {
  return bounded_pixel(rgb_of(color), saturate(color.a));
}
