// The modes that need only a running result.

inline float4 stack_sum(float3 color, float coverage, float4 sum) {
  return sum + float4(color * coverage, coverage);
}

inline float3 stack_mean(float4 sum) { return float3(sum.x, sum.y, sum.z) / max(sum.w, 1.0e-12f); }

inline float3 stack_max(float3 color, float coverage, float3 most) {
  return coverage > 0.0f ? max(color, most) : most;
}

inline float3 stack_min(float3 color, float coverage, float3 least) {
  return coverage > 0.0f ? min(color, least) : least;
}
