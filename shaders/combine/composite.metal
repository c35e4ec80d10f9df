inline float4 composite(float4 image, float4 background, constant CompositeParams& p) {
  float4 sum = image * mix(p.imageShare[0], p.imageShare[1], background.a) +
               background * mix(p.backgroundShare[0], p.backgroundShare[1], image.a);
  return float4(sum.r, sum.g, sum.b, min(sum.a, 1.0f));
}
