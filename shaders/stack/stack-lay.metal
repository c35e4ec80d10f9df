#include "lib/buffers.metal"
#include "lib/geometry.metal"

// The place in a frame, counted in pixel indices, that a pixel of the result shows.
inline float2 place_in_frame(int2 pixel, constant float* map) {
  float2 at = float2(pixel);
  float nearness = 1.0f / max(map[6] * at.x + (map[7] * at.y + map[8]), 1.0e-6f);
  float2 place =
      float2(map[0] * at.x + (map[1] * at.y + map[2]), map[3] * at.x + (map[4] * at.y + map[5]));
  return clamp(place * nearness, -1.0e7f, 1.0e7f);
}

// Catmull-Rom's weights for four values in a row, `t` of the way from the second to the third.
inline float4 cubic_weights(float t) {
  float s = 1.0f - t;
  float rising = t * t * (3.0f - 2.0f * t);
  float before = -0.5f * t * s * s;
  float after = -0.5f * t * t * s;
  return float4(before, 1.0f - rising - after, rising - before, after);
}

template <typename T>
inline T weighed(T a, T b, T c, T d, float4 weights) {
  return a * weights.x + b * weights.y + c * weights.z + d * weights.w;
}

// In linear light a cubic's overshoot would draw a black line round every highlight.
template <typename T>
inline T kept_among(T value, T a, T b, T c, T d) {
  return clamp(value, min(min(a, b), min(c, d)), max(max(a, b), max(c, d)));
}

inline float4 frame_row_at(Image frame, int2 cell, float4 weights) {
  return weighed(pixel_at(frame, cell - int2(1, 0)), pixel_at(frame, cell),
                 pixel_at(frame, cell + int2(1, 0)), pixel_at(frame, cell + int2(2, 0)), weights);
}

inline float4 stack_lay(int2 pixel, Image frame, constant StackLayParams& p) {
  float2 at = place_in_frame(pixel, p.map);
  int2 cell = int2(floor(at));
  float4 across = cubic_weights(at.x - floor(at.x));
  float4 curved =
      weighed(frame_row_at(frame, cell - int2(0, 1), across), frame_row_at(frame, cell, across),
              frame_row_at(frame, cell + int2(0, 1), across),
              frame_row_at(frame, cell + int2(0, 2), across), cubic_weights(at.y - floor(at.y)));
  return kept_among(curved, pixel_at(frame, cell), pixel_at(frame, cell + int2(1, 0)),
                    pixel_at(frame, cell + int2(0, 1)), pixel_at(frame, cell + int2(1, 1)));
}

// `alpha` within the frame's outline, and 0 beyond it.
inline float stack_reach(float alpha, int2 pixel, constant StackReachParams& p) {
  float2 at = place_in_frame(pixel, p.map);
  float2 room = min(at + 0.5f, point_of(p.grid) - 0.5f - at);
  return min(room.x, room.y) >= 0.0f ? alpha : 0.0f;
}
