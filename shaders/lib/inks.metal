#pragma once

#include "lib/color.metal"

// What the black plate leaves of an encoded colour from 0 to 1: never less than any channel, and
// never none. Black is kept to the shadows, so the three colours draw the midtones, as in print.
inline float paper_under_black(float3 held) {
  float darkness = 1.0f - largest_of(held);
  return 1.0f - 0.9f * darkness * darkness;
}
