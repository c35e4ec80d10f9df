// About the mean of caustic noise, so that the net gathers light and does not add any.
constant float CAUSTIC_MEAN = 0.14f;

inline float3 caustic_light(float3 color, float net, constant CausticLightParams& p) {
  return color * (1.0f + 5.0f * p.light * (net - CAUSTIC_MEAN));
}
