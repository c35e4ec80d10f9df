// Naka and Rushton's curve (1966) on each channel, mirrored around zero. See color/raw-curve.ts.

// Keeps logarithms finite.
constant float LEAST_LIGHT = 1.0e-12f;

inline float shown_light(float light, constant RawCurveParams& p) {
  float steepened = exp2(p.power * log2(clamp(abs(light), LEAST_LIGHT, 1.0e12f)));
  return copysign(p.ceiling * steepened / (steepened + p.knee), light);
}

inline float3 raw_curve(float3 color, constant RawCurveParams& p) {
  return float3(shown_light(color.r, p), shown_light(color.g, p), shown_light(color.b, p));
}

inline float scene_light(float shown, constant RawCurveUndoneParams& p) {
  float steepened = p.knee * abs(shown) / max(p.ceiling - abs(shown), 1.0e-4f);
  return copysign(exp2(log2(max(steepened, LEAST_LIGHT)) / p.power), shown);
}

inline float3 raw_curve_undone(float3 color, constant RawCurveUndoneParams& p) {
  return float3(scene_light(color.r, p), scene_light(color.g, p), scene_light(color.b, p));
}
