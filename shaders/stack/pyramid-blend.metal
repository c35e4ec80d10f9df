// Takes the next level of a pyramid off a level, or puts it back.
inline float3 blend_shift(float3 color, float3 coarser, constant BlendShiftParams& p) {
  return color + p.sign * coarser;
}
