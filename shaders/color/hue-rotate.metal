#include "lib/geometry.metal"
#include "lib/hsv.metal"
#include "lib/oklab.metal"

inline float3 hue_rotate_perceptual(float3 color, constant HueRotatePerceptualParams& p) {
  float3 lab = to_oklab(color);
  float2 chroma = turned(float2(lab.y, lab.z), p.turns);
  return from_oklab(float3(lab.x, chroma.x, chroma.y));
}

inline float3 hue_rotate_hsv(float3 encoded, constant HueRotateHsvParams& p) {
  float value = largest_of(encoded);
  return from_hue(hue_of(encoded) + p.turns, value - smallest_of(encoded), value);
}
