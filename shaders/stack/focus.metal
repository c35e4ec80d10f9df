#include "lib/color.metal"

inline float focus_tone(float3 color) { return luma(color); }

inline float focus_energy(float tone, float blurred) { return (tone - blurred) * (tone - blurred); }

// The finest octave is where the noise is, in sharp and blurred frames alike.
inline float focus_together(float finest, float next) { return 0.5f * finest + next; }

// The energy of detail that is half an 8-bit step deep. Frames with less count alike.
constant float FAINTEST_ENERGY = 4.0e-6f;

// The ceiling keeps its fourth power, times a colour, within a float.
inline float focus_weight(float energy, float coverage) {
  return coverage * (1.0f + clamp(energy / FAINTEST_ENERGY, 0.0f, 1.0e6f));
}

// The darkest and lightest that a pixel is in any frame.
inline float2 focus_widen(float2 range, float tone) {
  return float2(min(range.x, tone), max(range.y, tone));
}

// Whatever lies beyond those is a halo.
inline float3 focus_confine(float3 color, float2 range) {
  float tone = luma(color);
  return color + (clamp(tone, range.x, range.y) - tone);
}
