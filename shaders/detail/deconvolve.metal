#include "lib/color.metal"

// Richardson (1972) and Lucy (1974), on luminance alone so that colours do not fringe.

// The method needs light above zero. This much also keeps the noise of shadows from being raised.
constant float DECONVOLVE_PEDESTAL = 0.004f;

inline float deconvolve_light(float3 color) { return max(luma(color), 0.0f) + DECONVOLVE_PEDESTAL; }

inline float deconvolve_times(float first, float second) { return first * second; }

inline float deconvolve_over(float first, float second) { return first / max(second, LEAST_ALPHA); }

// What was seen over what the estimate explains. The square root stands in for the sRGB curve.
inline float deconvolve_shortfall(float seen, float explained,
                                  constant DeconvolveShortfallParams& p) {
  float expected = max(explained, 1.0e-6f);
  float noise = 2.0f * p.threshold * sqrt(expected);
  return (seen - clamp(seen - expected, -noise, noise)) / expected;
}

inline float3 deconvolve_relight(float3 color, float estimate) {
  float3 lifted = color + DECONVOLVE_PEDESTAL;
  return max(lifted * (estimate / deconvolve_light(color)) - DECONVOLVE_PEDESTAL, min(color, 0.0f));
}
