#include "lib/color.metal"
#include "lib/geometry.metal"

// A thin lens blurs in proportion to the difference in disparity, which is what a depth mask holds.
inline float lens_defocus(float depth, constant LensDefocusParams& p) {
  float offset = depth - p.focus;
  return (offset - clamp(offset, -p.sharp, p.sharp)) * p.slope;
}

inline float lens_glare(float3 color, constant LensGlareParams& p) {
  return soft_edge(p.threshold, 1.0f, srgb_encode(largest_of(color)));
}

// A lamp that a photo clipped to white was far brighter, and needs that light back to make a disc.
// Only spots get it: a white sky or wall, whose surround glares too, stays as it is.
inline float3 lens_brighten(float3 color, float glare, float surround, float defocus,
                            constant LensBrightenParams& p) {
  float spot = glare * (1.0f - smoothstep(0.0f, 0.35f, surround));
  float blurred = smoothstep(1.0f, 12.0f, abs(defocus) * p.pixelSize);
  return color * (1.0f + 24.0f * p.highlights * spot * spot * blurred);
}
