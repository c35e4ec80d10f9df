inline float3 invert(float3 encoded) { return 1.0f - encoded; }
