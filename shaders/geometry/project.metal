// What lies past the horizon is sent far off the picture, where it would otherwise come round
// again.
inline float2 project(float2 at, constant ProjectParams& p) {
  float2 across = float2(p.map[0] * at.x + (p.map[1] * at.y + p.map[2]),
                         p.map[3] * at.x + (p.map[4] * at.y + p.map[5]));
  float weight = p.map[6] * at.x + (p.map[7] * at.y + p.map[8]);
  return weight > 1.0e-12f ? across / max(weight, 1.0e-12f) : float2(-1.0e9f);
}
