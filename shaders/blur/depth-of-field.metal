#include "lib/binomial.metal"
#include "lib/color.metal"

// The stages of src/core/operations/depth-of-field.ts. A layer's light is its colour times its
// share of each pixel, with that share as the fourth channel.

// Where a layer covers less than this, its colour is not known, and what was there stays.
constant float LEAST_COVER = 1.0e-4f;

// How much of a pixel is nearer than a boundary between layers.
inline float share_before(constant float* fade, float defocus) {
  return smoothstep(fade[0], fade[1], defocus);
}

// The shares of a pixel that are behind a layer and in front of it, and its own times its radius.
template <typename Params>
inline float3 shares_of(float defocus, constant Params& p) {
  float back = share_before(p.back, defocus);
  float front = share_before(p.front, defocus);
  return float3(1.0f - back, front, abs(defocus) * (back - front));
}

template <typename Params>
inline float own_share(float defocus, constant Params& p) {
  return share_before(p.back, defocus) - share_before(p.front, defocus);
}

inline float4 layer_light(float3 color, float defocus, constant LayerLightParams& p) {
  return float4(color, 1.0f) * own_share(defocus, p);
}

inline float2 layer_neighbours(float defocus, constant LayerNeighboursParams& p) {
  float3 shares = shares_of(defocus, p);
  return float2(shares.x, shares.y);
}

inline float layer_own_radius(float defocus, constant LayerOwnRadiusParams& p) {
  return own_share(defocus, p) > 1.0e-9f ? abs(defocus) : -1.0f;
}

// These two go straight to the first octave, so that a wide layer has no full-size buffer.

inline float4 layer_half_light(int2 pixel, Image color, Image defocus,
                               constant LayerHalfLightParams& p) {
  float4 sum = float4(0.0f);
  for (int tap = 0; tap < HALVING_TAPS; ++tap) {
    int2 input = halving_input(pixel, tap);
    float share = halving_weight(tap) * own_share(value_at(defocus, input), p);
    if (share != 0.0f) sum += share * float4(rgb_of(pixel_at(color, input)), 1.0f);
  }
  return sum;
}

inline float3 layer_half_shares(int2 pixel, Image defocus, constant LayerHalfSharesParams& p) {
  float3 sum = float3(0.0f);
  for (int tap = 0; tap < HALVING_TAPS; ++tap) {
    sum += halving_weight(tap) * shares_of(value_at(defocus, halving_input(pixel, tap)), p);
  }
  return sum;
}

inline float2 layer_neighbours_among(float2 shares) { return shares; }

// The mean radius within a cell of the octave, less the blur that the pyramid itself gives. A
// disc's variance is a quarter of its radius squared.
inline float layer_radius(float4 light, float3 shares, constant LayerRadiusParams& p) {
  float radius = shares.z / max(light.a, 1.0e-9f);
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
