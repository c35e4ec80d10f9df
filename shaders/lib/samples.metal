#pragma once

#include "lib/buffers.metal"

// Between floats and the samples of files and canvases.

// The brightest light that is read: far above any photo, and far enough below the
// largest float that sums and products of it stay finite.
constant float BRIGHTEST = 1.0e9f;

// NaN and minus infinity become black, and infinity white. It works on the bits because a compiler
// may assume that a float is finite.
inline float finite_from_bits(uint bits) {
  bool special = (bits & 0x7f800000u) == 0x7f800000u;
  uint replacement = bits == 0x7f800000u ? 0x3f800000u : 0u;
  return clamp(as_type<float>(special ? replacement : bits), -BRIGHTEST, BRIGHTEST);
}

// The nearest of the code values from 0 to `top`.
inline int quantize(float value, float top) { return int(saturate(value) * top + 0.5f); }

// Stores three or four channels at a pixel that the buffer holds.
inline void write_samples(device uchar* data, Layout layout, int2 pixel, float4 color) {
  int2 held = nearest_held(layout, pixel);
  int first = held.y * layout.stride + held.x * layout.channels;
  for (int channel = 0; channel < layout.channels; ++channel) {
    int index = first + channel;
    float value = color[channel];
    if (layout.depth == 8) {
      data[index] = uchar(quantize(value, 255.0f));
    } else if (layout.depth == 16) {
      reinterpret_cast<device ushort*>(data)[index] = ushort(quantize(value, 65535.0f));
    } else {
      reinterpret_cast<device float*>(data)[index] = value;
    }
  }
}
