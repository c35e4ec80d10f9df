// 18% grey through the sRGB curve.
constant float CONTRAST_PIVOT = 0.46135613f;

// A low amount is infinitely steep at the ends, and would turn a white that is a rounding error
// short of 1 into grey. This is a seventh of a 16-bit step.
constant float NEAR_END = 4.0e-6f;

// Each side of the pivot is a power curve of the distance from its own end, black or white.
inline float s_curve(float value, float amount) {
  float held = saturate(value);
  bool dark = held < CONTRAST_PIVOT;
  float fromEnd =
      dark ? held * (1.0f / CONTRAST_PIVOT) : (1.0f - held) * (1.0f / (1.0f - CONTRAST_PIVOT));
  float bent = fromEnd > NEAR_END ? exp2(log2(max(fromEnd, NEAR_END)) * amount) : 0.0f;
  return (dark ? CONTRAST_PIVOT * bent : 1.0f - (1.0f - CONTRAST_PIVOT) * bent) + (value - held);
}

inline float3 contrast(float3 color, constant ContrastParams& p) {
  return float3(s_curve(color.r, p.amount), s_curve(color.g, p.amount), s_curve(color.b, p.amount));
}
