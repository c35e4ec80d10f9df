#include "lib/interpolate.metal"

// The colour that steers a built warp, at a position that a later warp may have moved.
inline float4 builder_guide(float2 at, Image image, constant BuilderGuideParams& p) {
  return bilinear_at(image, at, p.pixelSize);
}
