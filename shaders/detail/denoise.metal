#include "lib/color.metal"
#include "lib/levelled.metal"

// Noise is taken from three opponent axes at right angles, on which white noise stays white and
// most of a picture falls on the first.

constant float DENOISE_GREY = 0.57735027f;
constant float DENOISE_WARM = 0.70710678f;
constant float DENOISE_PURPLE = 0.40824829f;

inline float3 denoise_level(float3 light) {
  return float3(levelled(light.r), levelled(light.g), levelled(light.b));
}

inline float3 denoise_unlevel(float3 level) {
  return float3(unlevelled(level.r), unlevelled(level.g), unlevelled(level.b));
}

inline float3 denoise_fill(float4 color, float3 around) {
  return mix(around, rgb_of(color), saturate(16.0f * color.a));
}

inline float denoise_luma(float3 color) { return DENOISE_GREY * (color.r + color.g + color.b); }

inline float2 denoise_chroma(float3 color) {
  return float2(DENOISE_WARM * (color.r - color.b),
                DENOISE_PURPLE * (color.r + color.b - 2.0f * color.g));
}

inline float denoise_variance(float brightness, constant DenoiseVarianceParams& p) {
  const int count = sizeof(p.curve) / sizeof(float);
  float place = brightness / p.step;
  float deviation = p.curve[0];
  for (int at = 1; at < count; ++at) {
    deviation += saturate(place - float(at - 1)) * (p.curve[at] - p.curve[at - 1]);
  }
  return deviation * deviation;
}

inline float2 denoise_minus(float2 first, float2 second) { return first - second; }

inline float2 denoise_plus(float2 first, float2 second) { return first + second; }

// `steady` is the share of the change in luminance, which comes with a change of colour, to undo.
inline float3 denoise_join(float3 color, float tone, float2 chroma, constant DenoiseJoinParams& p) {
  float grey = p.luma * DENOISE_GREY * (tone - denoise_luma(color));
  float2 shift = p.chroma * (chroma - denoise_chroma(color));
  float warm = DENOISE_WARM * shift.x, purple = DENOISE_PURPLE * shift.y;
  float3 recolor = float3(purple + warm, -2.0f * purple, purple - warm);
  return color + grey + recolor - p.steady * luma(recolor);
}
