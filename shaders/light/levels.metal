#include "lib/triple.metal"

// Gamma makes the curve so steep at black that rounding error there would show.
constant float LEVELS_TOE = 1.0e-6f;

inline float3 levels(float3 encoded, constant LevelsParams& p) {
  float3 held = saturate(encoded);
  float3 span = max(triple_of(p.white) - triple_of(p.black), 1.0e-4f);
  float3 t = saturate((held - triple_of(p.black)) / span);
  float3 bent = step(LEVELS_TOE, t) * exp2(log2(max(t, LEVELS_TOE)) / triple_of(p.gamma));
  return mix(triple_of(p.outputBlack), triple_of(p.outputWhite), bent) + (encoded - held);
}
