#include "lib/geometry.metal"
#include "lib/noise.metal"

// Noise read round a circle has no seam. It has about one peak in every two units of its length.
inline float sunbeams_fan(float2 direction, float rays, int seed) {
  return smoothstep(0.3f, 0.8f, smooth_noise(direction * (rays / M_PI_F), seed));
}

inline float sunbeams(int2 pixel, constant SunbeamsParams& p) {
  float2 offset = position_of(pixel, p.pixelSize) - point_of(p.center) * point_of(p.canvas);
  float away = max(length(offset), 1.0e-3f);
  float fan = 0.7f * sunbeams_fan(offset / away, p.rays, int(p.seed)) +
              0.3f * sunbeams_fan(offset / away, 2.7f * p.rays, int(p.seed) + 1);
  // Towards the centre, rays crowd closer than pixels can show.
  float resolved = smoothstep(0.2f, 1.2f, away / (p.rays * p.pixelSize[0]));
  float beam = mix(0.6f, 0.15f + 1.2f * fan, p.contrast * resolved);
  float beyond = max(away - p.radius, 0.0f);
  float rays = saturate(beam) * exp(-2.0f * beyond / p.length);
  float glow = exp(-beyond / max(0.7f * p.radius, 1.0f)) * saturate(p.radius);
  return 1.0f - (1.0f - rays) * (1.0f - glow);
}
