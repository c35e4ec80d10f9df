// 18% grey through the sRGB curve.
constant float PIVOT = 0.46135613f;

// Each side of the pivot is a power curve of the distance from its own end, black or white.
inline float s_curve(float value, float amount) {
  float held = saturate(value);
  bool dark = held < PIVOT;
  float fromEnd = dark ? held * (1.0f / PIVOT) : (1.0f - held) * (1.0f / (1.0f - PIVOT));
  float bent = fromEnd > 0.0f ? exp2(log2(max(fromEnd, 1.0e-30f)) * amount) : 0.0f;
  return (dark ? PIVOT * bent : 1.0f - (1.0f - PIVOT) * bent) + (value - held);
}

inline float3 contrast(float3 color, constant ContrastParams& p) {
  return float3(s_curve(color.r, p.amount), s_curve(color.g, p.amount), s_curve(color.b, p.amount));
}
