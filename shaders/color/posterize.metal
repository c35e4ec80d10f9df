inline float3 posterize(float3 encoded, constant PosterizeParams& p) {
  float steps = floor(p.levels + 0.5f) - 1.0f;
  float3 held = saturate(encoded);
  return floor(held * steps + 0.5f) / steps + (encoded - held);
}
