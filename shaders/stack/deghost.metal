#include "lib/color.metal"

inline float3 ghost_clip(float3 color) { return saturate(color); }

// What a frame does not reach counts as a ghost, so that its outline is feathered too.
inline float ghost_difference(float3 own, float3 expected, float3 neighbour, float coverage,
                              constant GhostDifferenceParams& p) {
  // What is nearly clipped is a poor stand-in for a darker frame, so it takes more to call for it.
  float say = p.darker ? 1.0f - 0.65f * smoothstep(0.8f, 0.97f, largest_of(neighbour)) : 1.0f;
  return mix(1.0f, say * largest_of(abs(own - expected)), coverage);
}

// Noise, and the ways in which a camera's colours are more than three curves, stay under this.
inline float ghost_detect(float difference) { return smoothstep(0.03f, 0.06f, difference); }

// `nearGhost` is the blurred mask. A little of it is enough, which takes in a ghost's faint rim.
inline float3 ghost_replace(float3 own, float3 neighbour, float3 expected, float nearGhost,
                            float coverage, constant GhostReplaceParams& p) {
  // Of what it clips the neighbour knows only that it is bright, and the frame's own detail stands.
  float3 clipped = saturate((neighbour - 0.9f) * 20.0f) * coverage;
  float3 replacement = mix(expected, max(own, p.leastClipped), clipped);
  return mix(replacement, own, coverage * (1.0f - smoothstep(0.02f, 0.3f, nearGhost)));
}
