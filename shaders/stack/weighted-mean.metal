#include "lib/color.metal"

// So that where nothing has any weight, all count alike.
constant float LEAST_WEIGHT = 1.0e-20f;

// A colour times its weight, and the weight.
inline float4 weighted_term(float3 color, float weight, constant WeightedTermParams& p) {
  float raised = max(pow(max(weight, LEAST_WEIGHT), p.power), LEAST_WEIGHT);
  return float4(color * raised, raised);
}

inline float4 weighted_add(float4 sums, float4 term) { return sums + term; }

inline float3 weighted_mean(float4 sums) { return rgb_of(sums) / max(sums.a, LEAST_WEIGHT); }
