#include "lib/spline.metal"

// The widest blur that is summed directly, and how far it reaches.
constant float NEAR_SIGMA = 1.3f;
constant int NEAR_RADIUS = 4;

// A Gaussian's weight one pixel from its centre. At n pixels it is this to the power n squared.
inline float falloff_of(float amount, constant VariableGaussianNearParams& p) {
  float sigma = min(amount * p.sigma, NEAR_SIGMA);
  return sigma < 0.15f ? 0.0f : exp(-0.5f / max(sigma * sigma, 0.01f));
}

// The weights from one to four pixels out; the centre's is 1.
inline float4 near_weights(float falloff) {
  float second = falloff * falloff * falloff * falloff;
  return float4(falloff, second, second * second * falloff, second * second * second * second);
}

inline float near_total(float4 weights) {
  float line = 1.0f + 2.0f * (weights.x + weights.y + weights.z + weights.w);
  return line * line;
}

// Past the first rung, whose sigma is 1.61, the direct blur is replaced and need not be read.
inline bool beyond_near(float amount, constant VariableGaussianNearParams& p) {
  return amount * p.sigma >= 1.3f * NEAR_SIGMA;
}

inline float4 variable_gaussian_near(int2 pixel, Image image, float amount,
                                     constant VariableGaussianNearParams& p) {
  float falloff = falloff_of(amount, p);
  if (beyond_near(amount, p)) return float4(0.0f);
  if (falloff == 0.0f) return pixel_at(image, pixel);
  float4 weights = near_weights(falloff);
  float4 sum = float4(0.0f);
  for (int y = -NEAR_RADIUS; y <= NEAR_RADIUS; ++y) {
    for (int x = -NEAR_RADIUS; x <= NEAR_RADIUS; ++x) {
      float weight = (x == 0 ? 1.0f : weights[abs(x) - 1]) * (y == 0 ? 1.0f : weights[abs(y) - 1]);
      sum += weight * pixel_at(image, pixel + int2(x, y));
    }
  }
  return sum / near_total(weights);
}

// How much of a rung a pixel takes. It rises from `from` to `full` so that the mix has the variance
// that the pixel asks for. From `until` on the next rung replaces the pixel, so none is needed.
inline float rung_share(float amount, constant VariableGaussianRungParams& p) {
  float share = (amount * amount - p.from * p.from) / (p.full * p.full - p.from * p.from);
  return saturate(share) * float(amount < p.until);
}

inline float4 variable_gaussian_rung(int2 pixel, float4 sharper, float amount, Image image,
                                     constant VariableGaussianRungParams& p) {
  float share = rung_share(amount, p);
  if (share == 0.0f) return sharper;
  return sharper * (1.0f - share) + octave_at(image, pixel, p.octave) * share;
}
