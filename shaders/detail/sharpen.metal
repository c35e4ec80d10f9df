#include "lib/color.metal"

// Luma is blurred weighted by alpha, so that what is transparent does not sharpen its neighbours.

inline float sharpen_luma(float4 encoded) { return luma(rgb_of(encoded)) * encoded.a; }

// The threshold is taken off all detail, so that an edge does not snap as it crosses it.
inline float3 sharpen(float3 encoded, float blurredLuma, float blurredAlpha,
                      constant SharpenParams& p) {
  float detail = luma(encoded) - blurredLuma / max(blurredAlpha, LEAST_ALPHA);
  return encoded + p.amount * (detail - clamp(detail, -p.threshold, p.threshold));
}
