#include "lib/interpolate.metal"

// The place in a frame, counted in pixel indices, that a pixel of the result shows.
inline float2 place_in_frame(int2 pixel, constant float* map) {
  float2 at = float2(pixel);
  float nearness = 1.0f / max(map[6] * at.x + (map[7] * at.y + map[8]), 1.0e-6f);
  float2 place =
      float2(map[0] * at.x + (map[1] * at.y + map[2]), map[3] * at.x + (map[4] * at.y + map[5]));
  return clamp(place * nearness, -1.0e7f, 1.0e7f);
}

inline float4 frame_row_at(Image frame, int2 cell, float t) {
  return cubic_between(pixel_at(frame, cell - int2(1, 0)), pixel_at(frame, cell),
                       pixel_at(frame, cell + int2(1, 0)), pixel_at(frame, cell + int2(2, 0)), t);
}

inline float4 stack_lay(int2 pixel, Image frame, constant StackLayParams& p) {
  float2 at = place_in_frame(pixel, p.map);
  int2 cell = int2(floor(at));
  float2 t = at - floor(at);
  return cubic_between(frame_row_at(frame, cell - int2(0, 1), t.x), frame_row_at(frame, cell, t.x),
                       frame_row_at(frame, cell + int2(0, 1), t.x),
                       frame_row_at(frame, cell + int2(0, 2), t.x), t.y);
}

// `alpha` within the frame's outline, and 0 beyond it.
inline float stack_reach(float alpha, int2 pixel, constant StackReachParams& p) {
  float2 at = place_in_frame(pixel, p.map);
  float2 room = min(at + 0.5f, point_of(p.grid) - 0.5f - at);
  return min(room.x, room.y) >= 0.0f ? alpha : 0.0f;
}
