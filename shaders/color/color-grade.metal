#include "lib/hsv.metal"

// How much a tone belongs to the shadows, midtones and highlights. They peak at 1, at 0.2, 0.5 and
// 0.8, and are 0 at black and at white, which therefore stay clean.
inline float3 tonal_ranges(float tone) {
  float rest = 1.0f - tone;
  return tone * rest *
         float3(12.207f * rest * rest * rest, 16.0f * tone * rest, 12.207f * tone * tone * tone);
}

// A hue at full chroma, less its luma: adding it tints without brightening.
inline float3 tint_of(float hue, float strength) {
  float3 pure = from_hue(hue * (1.0f / 360.0f), 1.0f, 1.0f);
  return 0.2f * strength * (pure - luma(pure));
}

inline float3 color_grade(float3 encoded, constant ColorGradeParams& p) {
  float tone = saturate(luma(encoded));
  float odds = exp2(0.015f * p.balance);
  float3 ranges = tonal_ranges(odds * tone / (1.0f + (odds - 1.0f) * tone));
  float3 lifts = float3(p.shadowsLuminance, p.midtonesLuminance, p.highlightsLuminance);
  return encoded + 0.0007f * dot(lifts, tonal_ranges(tone)) +
         ranges.x * tint_of(p.shadowsHue, p.shadowsSaturation) +
         ranges.y * tint_of(p.midtonesHue, p.midtonesSaturation) +
         ranges.z * tint_of(p.highlightsHue, p.highlightsSaturation);
}
