#include "lib/color.metal"

// The unnormalised bilateral filter of Aubry and others (2014). A pixel's detail is the mean, over
// its neighbours, of f(d) = d exp(-d^2 / 2 s^2), where d is how much brighter it is. So texture
// counts in full, and what lies across a strong edge counts for nothing.
//
// Written as a series of sines, f(a - b) splits into terms in a times terms in b. The mean over
// neighbours is then a plain blur of the sines and cosines of their tones.

// s, in encoded luma.
constant float CLARITY_RANGE = 0.13f;

// Long enough that black and white are out of each other's range the other way round, too.
constant float CLARITY_PERIOD = 1.45f;

// The cosine and sine of a tone's phase.
inline float2 clarity_wave(float tone, float harmonic) {
  float halfTurns = tone * (harmonic * 2.0f / CLARITY_PERIOD);
  return float2(cospi(halfTurns), sinpi(halfTurns));
}

inline float2 clarity_tone(float4 color) {
  return float2(saturate(luma(rgb_of(color))), 1.0f) * color.a;
}

// Two harmonics, weighted by alpha and by their Fourier coefficients.
inline float4 clarity_waves(float2 tone, constant ClarityWavesParams& p) {
  float straight = tone.x / max(tone.y, LEAST_ALPHA);
  float2 rates =
      float2(p.harmonic, p.harmonic + 1.0f) * (2.0f * M_PI_F * CLARITY_RANGE / CLARITY_PERIOD);
  float scale = 2.0f * sqrt(2.0f * M_PI_F) * CLARITY_RANGE * CLARITY_RANGE / CLARITY_PERIOD;
  float2 weights = rates * exp2(-0.72134752f * rates * rates) * (scale * tone.y);
  float2 first = weights.x * clarity_wave(straight, p.harmonic);
  float2 second = weights.y * clarity_wave(straight, p.harmonic + 1.0f);
  return float4(first.x, first.y, second.x, second.y);
}

inline float2 clarity_turn(float2 wave, float2 by) {
  return float2(wave.x * by.x - wave.y * by.y, wave.y * by.x + wave.x * by.y);
}

// sin(a - b) for a harmonic and the next.
inline float clarity_terms(float2 own, float2 fundamental, float4 around) {
  float2 next = clarity_turn(own, fundamental);
  return dot(float4(own.y, -own.x, next.y, -next.x), around);
}

inline float3 clarity(float3 color, float4 low, float4 middle, float4 high,
                      constant ClarityParams& p) {
  float tone = saturate(luma(color));
  float2 first = clarity_wave(tone, 1.0f);
  float2 second = clarity_turn(first, first);
  float2 third = clarity_turn(first, second);
  float change = p.gain * (clarity_terms(first, first, low) + clarity_terms(third, first, middle) +
                           clarity_terms(clarity_turn(third, second), first, high));
  // The change eases off as it uses up the room that is left, so that nothing clips.
  float room = change > 0.0f ? 1.0f - tone : tone;
  float eased = change * room / sqrt(room * room + 4.0f * change * change + 1.0e-12f);
  // Between adding grey, which dulls what it brightens, and scaling, which makes shadows garish.
  return color + eased * (color + 0.25f) / (tone + 0.25f);
}
