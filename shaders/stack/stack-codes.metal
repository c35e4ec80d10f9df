#include "lib/stacking.metal"

inline float4 stack_copy(float4 value) { return value; }

inline float4 stack_with_alpha(float3 color, float alpha) { return float4(color, alpha); }

// From 0 to 1, to be stored at 16 bits.
inline float3 stack_codes(float3 color, float coverage) {
  float3 codes = float3(code_of_light(color.x), code_of_light(color.y), code_of_light(color.z));
  return (coverage > 0.0f ? codes : float3(ABSENT_CODE)) * (1.0f / ABSENT_CODE);
}

inline float3 stack_floats(float3 color, float coverage) {
  return coverage > 0.0f ? color : float3(ABSENT);
}
