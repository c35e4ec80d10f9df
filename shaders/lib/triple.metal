#pragma once

// Three neighbouring uniforms, as a colour.
inline float3 triple_of(constant float* values) { return float3(values[0], values[1], values[2]); }

inline float4 quadruple_of(constant float* four) { return float4(triple_of(four), four[3]); }
