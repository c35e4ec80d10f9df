#include "lib/color.metal"

// The planner puts these between filters that want their pixels in different forms.

inline float4 to_premultiplied(float4 color) { return premultiply(color); }

inline float4 to_straight(float4 color) { return unpremultiply(color); }

inline float3 to_encoded(float3 color) { return srgb_encode(color); }

inline float3 to_linear(float3 color) { return srgb_decode(color); }

inline float to_mask(float4 encoded) { return saturate(luma(rgb_of(encoded)) * encoded.a); }

inline float3 to_grey(float mask) { return float3(mask); }

inline float to_alpha(float4 color) { return color.a; }
