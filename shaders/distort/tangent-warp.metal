inline float tangent_shifted(float x, constant TangentWarpParams& p) {
  float halfTurns = x / (p.period * M_PI_F);
  float cosine = cospi(halfTurns);
  return x + p.amount * sinpi(halfTurns) / copysign(max(abs(cosine), 1.0e-6f), cosine);
}

inline float2 tangent_warp(float2 at, constant TangentWarpParams& p) {
  return p.slats == TangentWarpSlats::vertical ? float2(tangent_shifted(at.x, p), at.y)
                                               : float2(at.x, tangent_shifted(at.y, p));
}
