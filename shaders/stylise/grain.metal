#include "lib/color.metal"
#include "lib/geometry.metal"
#include "lib/noise.metal"

// The standard deviation of `smooth_noise`.
constant float GRAIN_NOISE_DEVIATION = 0.123f;

// Two sizes of clump, turned so that neither lattice lines up with the pixels or with the other.
// The deviation is about 1.
inline float grain_clumps(float2 at, int seed) {
  float2 fine = float2(0.87f * at.x - 0.49f * at.y, 0.49f * at.x + 0.87f * at.y);
  float2 coarse = float2(0.16f * at.x - 0.43f * at.y, 0.43f * at.x + 0.16f * at.y);
  float sum =
      0.9f * (smooth_noise(fine, seed) - 0.5f) + 0.436f * (smooth_noise(coarse, seed + 1) - 0.5f);
  return sum / GRAIN_NOISE_DEVIATION;
}

// Where each crystal is either developed or not, the variance is v (1 - v): none in black or white.
inline float3 grain(float3 encoded, int2 pixel, constant GrainParams& p) {
  float tone = saturate(luma(encoded));
  float clumps = grain_clumps(position_of(pixel, p.pixelSize) / p.size, int(p.seed));
  return encoded + p.deviation * 2.0f * sqrt(tone * (1.0f - tone)) * clumps;
}
