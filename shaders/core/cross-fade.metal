// Two products, unlike `mix`, give each end exactly.
inline float4 cross_fade(float4 before, float4 after, float mask, constant CrossFadeParams& p) {
  float amount = mask * p.opacity;
  return before * (1.0f - amount) + after * amount;
}
