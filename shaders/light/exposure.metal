inline float3 exposure(float3 color, constant ExposureParams& p) { return color * exp2(p.ev); }
