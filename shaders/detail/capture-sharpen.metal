#include "lib/color.metal"
#include "lib/levelled.metal"

// Works on brightness alone, so that colours do not fringe, and along the curve that its noise
// was measured on.

// The share of what passes the lightest or darkest pixel nearby that is let through. With none,
// fine texture could gain no contrast, and with all, edges would have halos.
constant float CAPTURE_OVERSHOOT = 0.3f;

// Keeps the change of a colour near black small.
constant float CAPTURE_PEDESTAL = 0.004f;

inline float capture_tone(float3 color, constant CaptureToneParams& p) {
  // True luminance is so small in a deep blue that its noise would swing the whole colour.
  float light = dot(max(color, 0.0f), float3(0.25f, 0.5f, 0.25f));
  return p.scene ? levelled(light) : srgb_encode(light);
}

// Two steps of Van Cittert's deconvolution: what the blur takes from the picture, and from that.
inline float capture_detail(float tone, float blurred, float twice) {
  return 2.0f * (tone - blurred) - (blurred - twice);
}

inline float capture_power(float blurred, float twice) {
  return (blurred - twice) * (blurred - twice);
}

// Detail is sharpened as far as its power stands above that of the noise.
inline float3 capture_sharpen(float3 color, float tone, float detail, float power, float variance,
                              float least, float most, constant CaptureSharpenParams& p) {
  float certainty = smoothstep(1.0f, 4.0f, power / (p.noise * variance + 1.0e-12f));
  float wanted = tone + p.amount * certainty * detail;
  float held = max(mix(clamp(wanted, least, most), wanted, CAPTURE_OVERSHOOT), 0.0f);
  float before = p.scene ? unlevelled(tone) : srgb_decode(tone);
  float after = p.scene ? unlevelled(held) : srgb_decode(held);
  float gain = (after + CAPTURE_PEDESTAL) / (before + CAPTURE_PEDESTAL);
  return (color + CAPTURE_PEDESTAL) * gain - CAPTURE_PEDESTAL;
}
