#include "lib/color.metal"

// The plain separation, in which black ink does all that it can.
inline float3 cmyk_levels(float3 encoded, constant CmykLevelsParams& p) {
  float3 held = saturate(encoded);
  float paper = largest_of(held);
  float3 inks = (paper - held) / max(paper, 1.0e-6f) * float3(p.cyan, p.magenta, p.yellow);
  float black = (1.0f - paper) * p.black;
  return (1.0f - saturate(inks)) * (1.0f - saturate(black)) + (encoded - held);
}
