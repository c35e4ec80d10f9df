// A lamp at the top left glints on the slopes that face it, and more faintly through to the far
// ones.
inline float3 refracted_text_shine(float3 color, float2 slope,
                                   constant RefractedTextShineParams& p) {
  float facing = dot(slope, float2(-0.6f, -0.8f));
  float square = facing * facing;
  float glint = square * square * (facing > 0.0f ? 1.6f : 0.3f);
  float shade = 0.9f * length_squared(slope) * (1.0f - square);
  return color * (1.0f + p.shine * (0.6f - 1.6f * shade)) + p.shine * (0.03f + glint);
}
