inline float harden_mask(float mask, constant HardenMaskParams& p) {
  return saturate(0.5f + (mask - 0.5f) / (1.0f - 0.98f * p.contrast));
}
