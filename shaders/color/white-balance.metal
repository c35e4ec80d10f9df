#include "lib/color.metal"

// Where the sensor kept no colour, the picture is white because nothing better is known, and stays
// white. `cast` is what the balance adds to a white of 1.
inline float3 hold_blown_white(float3 before, float3 after, float3 blown,
                               constant HoldBlownWhiteParams& p) {
  return after - blown.g * luma(before) * float3(p.cast[0], p.cast[1], p.cast[2]);
}
