#pragma once

// The three kinds of buffer that kernels read. Every read clamps its position, which both repeats
// the picture's edge and keeps a kernel inside its memory whatever it is given.

// The part of a picture that a buffer holds. `stride` is in samples.
struct Layout {
  int x;
  int y;
  int width;
  int height;
  int channels;
  int depth;
  int stride;
};

// Floats. Each row of the picture is one run for each channel.
struct Image {
  device const float* data;
  Layout layout;
};

// An Image being written.
struct Target {
  device float* data;
  Layout layout;
};

// Interleaved 8-bit, 16-bit or float samples, as files and canvases hold them.
struct Pixels {
  device const uchar* data;
  Layout layout;
};

struct Table {
  device const float* data;
  int length;
};

// The position within the buffer that is nearest to a pixel of the picture.
inline int2 nearest_held(Layout layout, int2 pixel) {
  return int2(clamp(pixel.x - layout.x, 0, layout.width - 1),
              clamp(pixel.y - layout.y, 0, layout.height - 1));
}

// The index of a pixel's first channel in an Image or a Target.
inline int plane_index(Layout layout, int2 pixel) {
  int2 held = nearest_held(layout, pixel);
  return held.y * layout.channels * layout.stride + held.x;
}

// The first channel: all that a mask has.
inline float value_at(Image image, int2 pixel) {
  return image.data[plane_index(image.layout, pixel)];
}

// An image with fewer than four channels repeats its last one, and its alpha is 1.
inline float4 pixel_at(Image image, int2 pixel) {
  int index = plane_index(image.layout, pixel);
  int last = image.layout.channels - 1;
  int stride = image.layout.stride;
  float alpha = image.data[index + last * stride];
  return float4(image.data[index], image.data[index + min(last, 1) * stride],
                image.data[index + min(last, 2) * stride], last == 3 ? alpha : 1.0f);
}

inline float entry_at(Table table, int index) {
  return table.data[clamp(index, 0, table.length - 1)];
}

inline void write_pixel(Target target, int2 pixel, float4 value) {
  int index = plane_index(target.layout, pixel);
  int stride = target.layout.stride;
  target.data[index] = value.x;
  if (target.layout.channels > 1) target.data[index + stride] = value.y;
  if (target.layout.channels > 2) target.data[index + 2 * stride] = value.z;
  if (target.layout.channels > 3) target.data[index + 3 * stride] = value.w;
}
