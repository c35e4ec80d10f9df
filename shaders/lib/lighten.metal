#pragma once

#include "lib/color.metal"
#include "lib/roots.metal"

// Making a colour lighter without burning it out. Lightness is the cube root of luminance, as in
// Oklab.

// As much of a rise as there is room for: all of a small one or a fall, and never more than `room`.
inline float eased_rise(float rise, float room) {
  float excess = min(max(rise, 0.0f) / max(room, 1.0e-6f), 1.0e6f);
  return rise / sqrt(sqrt(1.0f + (excess * excess) * (excess * excess)));
}

// The shares of the way to white that lightness may go: as the colour turns paler, and as all its
// channels rise. The rest of the way keeps the colour and the shading of a highlight.
constant float ROOM_BY_PALING = 0.35f;
constant float ROOM_BY_RISING = 0.3f;

// What multiplies a luminance to make it `gain` times as light, rolling off towards white.
// `headroom` is how far the strongest channel is from clipping.
inline float lightening(float luminance, float gain, float headroom) {
  float lightness = power_1_3(max(luminance, 1.0e-9f));
  float toWhite = 1.0f - lightness;
  float room = ROOM_BY_PALING * toWhite + ROOM_BY_RISING * min(toWhite, max(headroom, 0.0f));
  float eased = 1.0f + eased_rise(gain - 1.0f, room / lightness);
  return eased * eased * eased;
}

// The share of the way to clipping that the strongest channel may go.
constant float CHANNEL_ROOM = 0.85f;

inline float signed_root(float value) { return copysign(sqrt(abs(value)), value); }

// A linear colour made `gain` times as light. Where a channel would clip, the colour turns paler
// instead. That is done on square roots, since adding white to linear light turns orange pink.
inline float3 lightened(float3 color, float gain) {
  float luminance = max(luma(color), 0.0f);
  float3 roots = float3(signed_root(color.r), signed_root(color.g), signed_root(color.b));
  float strongest = max(largest_of(roots), 0.0f);
  float factor = sqrt(lightening(luminance, gain, 1.0f - strongest));
  float rise = strongest * (factor - 1.0f);
  float over = rise - eased_rise(rise, CHANNEL_ROOM * (1.0f - strongest));
  float grey = factor * sqrt(luminance);
  float paler = saturate(over / max(factor * strongest - grey, 1.0e-4f));
  float3 result = mix(factor * roots, float3(grey), paler);
  return result * abs(result);
}
