// `write_samples` of shaders/lib/samples.metal, a span at a time.

#pragma once

template <typename Sample>
inline Sample sample_of(float value) {
  if constexpr (sizeof(Sample) == 4) return value;
  return Sample(quantize(value, sizeof(Sample) == 1 ? 255.0f : 65535.0f));
}

template <typename Sample>
inline void store_as(Planes values, Sample* out, int channels, int count) {
  const auto [r, g, b, a] = values.channel;
  if (channels == 3) {
    INDEPENDENT for (int i = 0; i < count; ++i) {
      out[3 * i] = sample_of<Sample>(r[i]);
      out[3 * i + 1] = sample_of<Sample>(g[i]);
      out[3 * i + 2] = sample_of<Sample>(b[i]);
    }
  } else if constexpr (sizeof(Sample) == 1) {
    // One word a pixel needs no shuffles. Every processor that we build for is little-endian.
    INDEPENDENT for (int i = 0; i < count; ++i) {
      uint word = uint(quantize(r[i], 255.0f)) | uint(quantize(g[i], 255.0f)) << 8 |
                  uint(quantize(b[i], 255.0f)) << 16 | uint(quantize(a[i], 255.0f)) << 24;
      __builtin_memcpy(out + 4 * i, &word, sizeof word);
    }
  } else {
    INDEPENDENT for (int i = 0; i < count; ++i) {
      out[4 * i] = sample_of<Sample>(r[i]);
      out[4 * i + 1] = sample_of<Sample>(g[i]);
      out[4 * i + 2] = sample_of<Sample>(b[i]);
      out[4 * i + 3] = sample_of<Sample>(a[i]);
    }
  }
}

static void store(const Planes& values, const Buffer& target, int x, int y, int count) {
  int channels = target.channels;
  int first = (y - target.y) * target.stride + (x - target.x) * channels;
  if (target.depth == 8) {
    store_as(values, static_cast<uchar*>(target.data) + first, channels, count);
  } else if (target.depth == 16) {
    store_as(values, static_cast<ushort*>(target.data) + first, channels, count);
  } else {
    store_as(values, static_cast<float*>(target.data) + first, channels, count);
  }
}
