#include "lib/buffers.metal"
#include "lib/color.metal"

// The edge pixel is the first to be seen again: c b a | a b c.
inline int mirrored_place(int place, int size) {
  int folded = (place < 0 ? -1 - place : place) % (2 * size);
  return min(folded, 2 * size - 1 - folded);
}

// The picture, with opaque black or its mirror image round it.
inline float4 matrix_border(int2 pixel, Image image, constant MatrixBorderParams& p) {
  int2 inside = int2(mirrored_place(pixel.x, p.width), mirrored_place(pixel.y, p.height));
  bool beyond = inside.x != pixel.x || inside.y != pixel.y;
  return beyond && !p.mirror ? float4(0.0f, 0.0f, 0.0f, 1.0f) : pixel_at(image, inside);
}

// As far as a neighbour is transparent, it counts as the pixel's own colour: `ofAlpha` is what
// `sum.a` would be if none were. In a reduced picture the matrix spans more of the scene than it
// will in the export, so only a `share` of what it does to detail is shown.
inline float3 matrix_finish(float3 color, float4 sum, constant MatrixFinishParams& p) {
  float3 full = rgb_of(sum) + color * (p.ofAlpha - sum.a);
  return color * (p.total * (1.0f - p.share)) + full * p.share + p.bias;
}
