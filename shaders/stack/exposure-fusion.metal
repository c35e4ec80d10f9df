#include "lib/color.metal"

// Mertens's three measures, of an encoded colour. Contrast and saturation have floors, or a grey or
// smooth patch would be judged by its noise.
inline float exposure_quality(float3 color, float3 detail) {
  float3 shown = saturate(color);
  float grey = (shown.r + shown.g + shown.b) / 3.0f;
  float contrast = 0.05f + min(abs(luma(detail)), 1.0f);
  float saturation = 0.2f + length(shown - grey);
  float offCenter = (grey - 0.5f) / 0.2f;
  return contrast * saturation * exp(-0.5f * offCenter * offCenter);
}
