#include "lib/buffers.metal"

// From a pixel to the point `pull` of the way to the centre, along one axis.
inline float zoom_offset(int pixel, float center, float pull) {
  return clamp((center - float(pixel)) * pull, -1.0e7f, 1.0e7f);
}

inline float4 zoom_blur(int2 pixel, Image image, Table pulls, constant ZoomBlurParams& p) {
  float4 sum = float4(0.0f);
  for (int index = 0; index < pulls.length; ++index) {
    float pull = entry_at(pulls, index);
    float2 offset =
        float2(zoom_offset(pixel.x, p.center[0], pull), zoom_offset(pixel.y, p.center[1], pull));
    int2 cell = pixel + int2(floor(offset));
    float2 t = offset - floor(offset);
    float4 left = mix(pixel_at(image, cell), pixel_at(image, cell + int2(0, 1)), t.y);
    float4 right = mix(pixel_at(image, cell + int2(1, 0)), pixel_at(image, cell + int2(1, 1)), t.y);
    sum += mix(left, right, t.x);
  }
  return sum / float(pulls.length);
}
