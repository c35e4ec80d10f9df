#include "lib/buffers.metal"
#include "lib/color.metal"

// Non-local means (Buades, Coll and Morel, 2005) on each octave of a pyramid. Colours are encoded
// luma, and blue and red less that luma.

inline float3 nlm_split(float3 color) {
  float tone = luma(color);
  return float3(tone, color.b - tone, color.r - tone);
}

inline float3 nlm_join(float3 color, float3 clean, constant NlmJoinParams& p) {
  float green = -luma(float3(clean.z, 0.0f, clean.y)) / luma(float3(0.0f, 1.0f, 0.0f));
  return mix(clean.x, luma(color), p.grain) + float3(clean.z, green, clean.y);
}

inline float3 nlm_plus(float3 first, float3 second) { return first + second; }

inline float3 nlm_minus(float3 first, float3 second) { return first - second; }

// Neighbours lie within this many pixels, and are compared by the 3 x 3 patches round them.
constant int NLM_SEARCH = 2;
constant int NLM_SIDE = 2 * NLM_SEARCH + 3;

// A pixel always matches itself, noise and all, so it gets less than a perfect match's weight.
constant float NLM_OWN_WEIGHT = 0.4f;

inline bool nlm_searches(int x, int y) {
  return (x != 0 || y != 0) && abs(x) + abs(y) < 2 * NLM_SEARCH;
}

// A neighbour's weights for luma and chroma, from the patches' summed squared difference in luma
// and its own difference. That counts thrice, or a star or a corner would pass for noise. Tukey's
// biweight reaches zero, so nothing leaks across an edge.
inline float2 nlm_weights(float patches, float3 apart, constant NlmAverageParams& p) {
  float unlike = (patches + 2.0f * apart.x * apart.x) * (1.0f / 11.0f);
  float2 chroma = float2(apart.y, apart.z);
  float2 distances = float2(p.luma * unlike, p.chroma * (dot(chroma, chroma) + 0.25f * unlike));
  float2 likeness = max(1.0f - distances, 0.0f);
  return likeness * likeness;
}

inline float3 nlm_average(int2 pixel, Image image, constant NlmAverageParams& p) {
  // Read once: the patches overlap so much that each would be read seven times over.
  float tones[NLM_SIDE * NLM_SIDE];
  for (int place = 0; place < NLM_SIDE * NLM_SIDE; ++place) {
    int2 offset = int2(place % NLM_SIDE, place / NLM_SIDE) - int2(NLM_SIDE / 2, NLM_SIDE / 2);
    tones[place] = value_at(image, pixel + offset);
  }
  float3 own = rgb_of(pixel_at(image, pixel));
  float3 change = float3(0.0f);
  float2 total = float2(NLM_OWN_WEIGHT);
  for (int y = -NLM_SEARCH; y <= NLM_SEARCH; ++y) {
    for (int x = -NLM_SEARCH; x <= NLM_SEARCH; ++x) {
      if (!nlm_searches(x, y)) continue;
      float patches = 0.0f;
      for (int place = 0; place < 9; ++place) {
        int at = NLM_SIDE * NLM_SIDE / 2 + (place / 3 - 1) * NLM_SIDE + place % 3 - 1;
        float apart = tones[at + y * NLM_SIDE + x] - tones[at];
        patches += apart * apart;
      }
      float3 apart = rgb_of(pixel_at(image, pixel + int2(x, y))) - own;
      float2 weights = nlm_weights(patches, apart, p);
      change += float3(weights.x, weights.y, weights.y) * apart;
      total += weights;
    }
  }
  return own + change / float3(total.x, total.y, total.y);
}
