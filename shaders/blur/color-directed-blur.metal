// Means this near to a tie share the pixel, so that rounding never decides between them.
constant float NEAR_TIE = 0.01f;

inline float4 color_directed_blur(float4 color, float4 a, float4 b, float4 c, float4 d,
                                  constant ColorDirectedBlurParams& p) {
  float4 away = float4(length_squared(a - color), length_squared(b - color),
                       length_squared(c - color), length_squared(d - color));
  float least = min(min(away.x, away.y), min(away.z, away.w));
  float4 weights = saturate(1.0f - (away - least) / (NEAR_TIE * least + 1.0e-12f));
  float4 nearest = a * weights.x + b * weights.y + c * weights.z + d * weights.w;
  return color * (1.0f - p.share) + nearest * (p.share / dot(weights, float4(1.0f)));
}
