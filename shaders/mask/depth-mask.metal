inline float depth_mask(float depth, constant DepthMaskParams& p) {
  float mask = saturate((depth - p.black) / max(p.white - p.black, 1.0e-4f));
  return p.invert != 0 ? 1.0f - mask : mask;
}
