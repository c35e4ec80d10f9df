inline float3 stack_max(float3 color, float coverage, float3 most) {
  return coverage > 0.0f ? max(color, most) : most;
}

inline float3 stack_min(float3 color, float coverage, float3 least) {
  return coverage > 0.0f ? min(color, least) : least;
}
