#include "lib/samples.metal"

// Core Image reads and writes premultiplied RGBA floats, interleaved.

inline float4 to_bitmap(float4 color) { return color; }

inline float4 from_bitmap(int2 pixel, Pixels bitmap) {
  if (bitmap.layout.depth != 32 || bitmap.layout.channels != 4) return float4(0.0f);
  int2 held = nearest_held(bitmap.layout, pixel);
  int index = held.y * bitmap.layout.stride + held.x * 4;
  device const uint* bits = reinterpret_cast<device const uint*>(bitmap.data);
  return float4(finite_from_bits(bits[index]), finite_from_bits(bits[index + 1]),
                finite_from_bits(bits[index + 2]), saturate(finite_from_bits(bits[index + 3])));
}
