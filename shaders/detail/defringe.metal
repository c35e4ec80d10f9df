#include "lib/color.metal"
#include "lib/geometry.metal"
#include "lib/oklab.metal"

// Oklab's lightness and opponent axes, then alpha.
inline float4 defringe_lab(float4 color) {
  float4 straight = unpremultiply(color);
  float3 lab = to_oklab(float3(straight.r, straight.g, straight.b));
  return float4(lab.x, lab.y, lab.z, color.a);
}

inline float lab_chroma(float4 lab) { return length(float2(lab.y, lab.z)); }

// `band` is a hue as a unit vector, then the cosines of the angles from it at which it ends and
// fades.
inline float hue_nearness(float4 lab, constant float* band) {
  float cosine = dot(float2(lab.y, lab.z), point_of(band)) / (lab_chroma(lab) + 1.0e-4f);
  return smoothstep(band[2], band[3], cosine);
}

// The chroma that is purple, the chroma that is green, how dark the pixel is and minus how light,
// so that one search finds the least of each. What is transparent takes no part in that search.
inline float4 defringe_tints(float4 lab, constant DefringeTintsParams& p) {
  float purple = lab_chroma(lab) * hue_nearness(lab, p.purple);
  float green = lab_chroma(lab) * hue_nearness(lab, p.green);
  // Purple light can drown the dark side of an edge. A green line with nothing else dark beside
  // it is a stalk, and a purple one with nothing else light beside it is a lamp.
  float dark = mix(lab.x - 1.5f * purple, 1.0f, smoothstep(0.02f, 0.08f, green / (lab.x + 0.05f)));
  float light = lab.x - 2.0f * (purple + green);
  return lab.w > 0.01f ? float4(purple, green, dark, -light) : float4(1.0f, 1.0f, 8.0f, 0.0f);
}

// Readies the least tints for a search for the greatest, which opens them, and which carries the
// darkest and the lightest further.
inline float4 defringe_turn(float4 least) { return float4(least.x, least.y, -least.z, -least.w); }

// 1 where a tint is found only in a line, and 0 where a broad area nearby has it too.
inline float thinness(float tint, float broad) {
  return 1.0f - smoothstep(0.15f, 0.4f, broad / (tint + 1.0e-4f));
}

// How surely a pixel is a thin line of purple, and of green, and how surely it is beside a
// highlight.
inline float4 defringe_find(float4 lab, float4 nearby, constant DefringeFindParams& p) {
  float darkest = -nearby.z;
  float lightest = nearby.w;
  // A fringe is light that has spilt from a highlight over something dark.
  float spilt = smoothstep(0.6f * p.contrast, p.contrast, lightest - darkest) *
                smoothstep(0.55f, 0.75f, lightest);
  float chroma = lab_chroma(lab);
  float purple = hue_nearness(lab, p.purple) * thinness(chroma, nearby.x);
  float green = hue_nearness(lab, p.green) * thinness(chroma, nearby.y);
  return float4(purple, green, spilt, 1.0f);
}

// A pixel's part in the colour of its surroundings, and its weight there.
inline float4 defringe_unfringed(float4 lab, float4 found) {
  float clean = 1.0f - saturate(found.x + found.y);
  return float4(lab.x, lab.y, lab.z, 1.0f) * (clean * clean * lab.w);
}

// A fringe takes the colour of its surroundings, since grey would show as a line against blue sky.
inline float4 defringe(float4 color, float4 lab, float4 found, float4 surroundings,
                       constant DefringeParams& p) {
  float share = saturate(found.x * p.purple + found.y * p.green) * found.z;
  float4 mean = surroundings / (surroundings.w + 1.0e-3f);
  float2 wanted = float2(mean.y, mean.z) * saturate(lab.x / max(mean.x, 1.0e-3f));
  float2 opponents = mix(float2(lab.y, lab.z), wanted, share);
  float3 result = from_oklab(float3(lab.x, opponents.x, opponents.y)) * color.a;
  return share > 0.0f ? float4(result.r, result.g, result.b, color.a) : color;
}
