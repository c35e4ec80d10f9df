#include "lib/color.metal"

// The stages of src/core/operations/depth-of-field.ts. A layer's light is its colour times its
// share of each pixel, with that share as the fourth channel.

// Where a layer covers less than this, its colour is not known, and what was there stays.
constant float LEAST_COVER = 1.0e-4f;

// How much of a pixel is nearer than a boundary between layers.
inline float share_before(constant float* fade, float defocus) {
  return smoothstep(fade[0], fade[1], defocus);
}

inline float4 layer_light(float3 color, float defocus, constant LayerLightParams& p) {
  return float4(color, 1.0f) * (share_before(p.back, defocus) - share_before(p.front, defocus));
}

inline float layer_radii(float defocus, constant LayerRadiiParams& p) {
  return abs(defocus) * (share_before(p.back, defocus) - share_before(p.front, defocus));
}

// The shares of a pixel that are behind the layer, and in front of it.
inline float2 layer_neighbours(float defocus, constant LayerNeighboursParams& p) {
  return float2(1.0f - share_before(p.back, defocus), share_before(p.front, defocus));
}

// The mean radius within a cell of the octave, less the blur that the pyramid itself gives. A
// disc's variance is a quarter of its radius squared.
inline float layer_radius(float4 light, float radii, constant LayerRadiusParams& p) {
  float radius = radii / max(light.a, 1.0e-9f);
  float remaining = sqrt(max(radius * radius - 4.0f * p.spent, 0.0f)) / p.cell;
  return light.a > 1.0e-9f ? remaining : -1.0f;
}

// How much of what is behind shows through a blurred layer. Where the layer is thin only because
// something in front hid it, it is taken to go on, and nothing shows through.
inline float layer_opening(float4 layer, float2 neighbours) {
  return max(1.0f - layer.a, 0.0f) * neighbours.x / (neighbours.x + neighbours.y + 1.0e-3f);
}

inline float3 layer_cover(float3 color, float4 layer, float opening) {
  float through = max(opening, LEAST_COVER - layer.a);
  return (rgb_of(layer) + through * color) / (layer.a + through);
}

inline float3 layer_sharp(float3 color, float defocus, float3 sharp, constant LayerSharpParams& p) {
  float share = share_before(p.back, defocus);
  return color * (1.0f - share) + sharp * share;
}

inline float layer_foreground(float defocus) { return max(defocus, 0.0f); }

inline float3 layer_reveal(float3 color, float defocus, float fringe, float4 hidden,
                           constant LayerRevealParams& p) {
  float share = share_before(p.back, max(defocus, fringe)) / max(hidden.a, LEAST_COVER);
  return color * (1.0f - share * hidden.a) + share * rgb_of(hidden);
}

inline float4 layer_with_alpha(float3 color, float alpha) { return float4(color, saturate(alpha)); }
