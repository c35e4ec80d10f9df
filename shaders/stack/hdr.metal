#include "lib/color.metal"

inline float3 hdr_radiance(float3 color, constant HdrRadianceParams& p) {
  return srgb_decode(color) / p.exposure;
}

// Photon noise makes a frame worth as much as the light that it was given. That fades as any
// channel nears clipping, which would change the hue, except in the darkest frame, which has the
// last word.
inline float hdr_trust(float3 color, constant HdrTrustParams& p) {
  float peak = largest_of(color);
  float unclipped = p.darkest ? 1.0f : 1.0f - smoothstep(0.7f, 0.96f, peak);
  // Deep shadows are mostly rounding and the sensor's own noise.
  float lit = 0.001f + smoothstep(0.0f, 0.25f, peak);
  return p.exposure * unclipped * unclipped * lit;
}
