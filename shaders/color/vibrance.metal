#include "lib/hsv.metal"

// Skin of every shade lies within about 25 degrees of this hue, in turns.
constant float SKIN_HUE = 22.0f / 360.0f;

inline float3 vibrance(float3 encoded, constant VibranceParams& p) {
  float dullness = 1.0f - saturate(saturation_of(encoded));
  float fromSkin = 360.0f * abs(fract(hue_of(encoded) - SKIN_HUE + 0.5f) - 0.5f);
  float unprotected = mix(0.25f, 1.0f, smoothstep(15.0f, 45.0f, fromSkin));
  float lift = 1.4f * dullness * sqrt(dullness) * unprotected;
  float fade = mix(0.5f, 1.0f, dullness);
  float gain = 1.0f + 0.01f * p.amount * (p.amount > 0.0f ? lift : fade);
  return mix(float3(luma(encoded)), encoded, gain);
}
