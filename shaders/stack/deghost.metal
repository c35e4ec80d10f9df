#include "lib/color.metal"

inline float3 ghost_clip(float3 color) { return saturate(color); }

inline float ghost_difference(float3 own, float3 expected, float coverage) {
  return largest_of(abs(own - expected)) * coverage;
}

// Noise, and the ways in which a camera's colours are more than three curves, stay under this.
inline float ghost_detect(float difference) { return smoothstep(0.03f, 0.06f, difference); }

// `nearGhost` is the blurred mask. A little of it is enough, which takes in a ghost's faint rim.
inline float3 ghost_replace(float3 own, float3 expected, float nearGhost, float coverage) {
  return mix(expected, own, coverage * (1.0f - smoothstep(0.02f, 0.3f, nearGhost)));
}
