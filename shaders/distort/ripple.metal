#include "lib/geometry.metal"

// The wave rises over its first half, since the centre has no direction to move in.
inline float2 ripple(float2 at, constant RippleParams& p) {
  float2 offset = at - point_of(p.center);
  float away = length(offset);
  float height =
      smoothstep(0.0f, 0.5f * p.wavelength, away) * (1.0f - smoothstep(0.0f, p.radius, away));
  float wave = sinpi(2.0f * away / p.wavelength - p.phase / 180.0f);
  return at + offset * (p.amplitude * height * wave / max(away, 1.0e-6f));
}
