#pragma once

#include "lib/color.metal"

// Exposure for a finished picture, whose highlights a camera has already bent towards white. A
// gain g takes light x to g x / sqrt(1 + (k - 1) x^2). Shadows and midtones get nearly all of g.
// Upwards k is g^2, which holds white at white, and two moves in a row equal their sum.

// Downwards k never falls below this, so white does darken, but by up to 0.76 stops less than the
// rest. That unbends the highlights, where plain multiplication would leave them flat and grey.
constant float LEAST_SHOULDER = 0.35f;

// Light above white has white's gain.
inline float shoulder_gain(float light, float gain) {
  float k = max(gain * gain, mix(gain * gain, 1.0f, LEAST_SHOULDER));
  float held = saturate(light);
  return gain / sqrt(1.0f - held * held + k * held * held);
}

// The largest and smallest channels follow the curve, and the other keeps its place between them.
// So a colour pales as it nears white, and its hue holds.
inline float3 rolled_off(float3 color, float gain) {
  float high = largest_of(color);
  float low = smallest_of(color);
  float highGain = shoulder_gain(high, gain);
  // A colour beyond sRGB is scaled whole, or it would be driven further out.
  float lowGain = low > 0.0f ? shoulder_gain(low, gain) : highGain;
  float3 lowness = (high - color) / max(high - low, 1.0e-12f);
  return color * highGain + lowness * (low * (lowGain - highGain));
}
