// What the generated entry points and the tuned kernels use to run a shader over a span.

#pragma once

// No kernel reads what it writes.
#if defined(__clang__)
#define INDEPENDENT _Pragma("clang loop vectorize(assume_safety) interleave(disable)")
#else
#define INDEPENDENT _Pragma("GCC ivdep")
#endif

// Telling the compiler that `count` is whole lanes spares each loop a scalar tail.
#define FOR_EACH_LANE(i, count) \
  INDEPENDENT for (int i = 0, i##_end = (count) & -kLanes; i < i##_end; ++i)

#define INLINED __attribute__((always_inline))

template <typename T>
inline T lane_of(const Planes& planes, int i) {
  const auto& [x, y, z, w] = planes.channel;
  if constexpr (sizeof(T) == sizeof(float)) return x[i];
  if constexpr (sizeof(T) == sizeof(float2)) return T(x[i], y[i]);
  if constexpr (sizeof(T) == sizeof(float3)) return T(x[i], y[i], z[i]);
  if constexpr (sizeof(T) == sizeof(float4)) return T(x[i], y[i], z[i], w[i]);
}

struct Outputs {
  float* channel[4];

  inline explicit Outputs(const Call& call)
      : channel{call.out[0], call.out[1], call.out[2], call.out[3]} {}

  inline explicit Outputs(float (&runs)[3][kSpan]) : channel{runs[0], runs[1], runs[2], nullptr} {}

  inline void set(int i, float value) const { channel[0][i] = value; }

  template <int N>
  inline void set(int i, vec<float, N> value) const {
    channel[0][i] = value.x;
    channel[1][i] = value.y;
    if constexpr (N > 2) channel[2][i] = value.z;
    if constexpr (N > 3) channel[3][i] = value.w;
  }
};

inline Layout layout_of(const Buffer& b) {
  return {b.x, b.y, b.width, b.height, b.channels, b.depth, b.stride};
}

inline Image image_of(const Buffer& b) { return {static_cast<const float*>(b.data), layout_of(b)}; }
inline Target target_of(const Buffer& b) { return {static_cast<float*>(b.data), layout_of(b)}; }
inline Table table_of(const Buffer& b) { return {static_cast<const float*>(b.data), b.width}; }
inline Pixels pixels_of(const Buffer& b) {
  return {static_cast<const uchar*>(b.data), layout_of(b)};
}

template <typename Params>
inline Params uniforms_of(const Call& call) {
  Params params;
  __builtin_memcpy(&params, call.uniforms, sizeof params);
  return params;
}

// Calls `body` with `choice` as a constant, so that each choice gets a loop without the others.
template <int Count, typename Choice, typename Body>
inline void with_choice(Choice choice, Body body) {
  if constexpr (Count > 0) {
    if (int(choice) == Count - 1) return body(Choice(Count - 1));
    with_choice<Count - 1>(choice, body);
  }
}

// The same for a buffer's depth and channels.
template <typename Body>
inline void with_format(Pixels pixels, Body body) {
  with_choice<3>(pixels.layout.depth / 16, [&](int depth) INLINED {
    with_choice<4>(pixels.layout.channels - 1, [&](int lastChannel) INLINED {
      Pixels known = pixels;
      known.layout.depth = 8 << depth;
      known.layout.channels = lastChannel + 1;
      body(known);
    });
  });
}

// The start of a channel's run in the row of an image that is nearest to `y`.
inline const float* run_of(const Buffer& image, int channel, int y) {
  int row = clamp(y - image.y, 0, image.height - 1);
  return static_cast<const float*>(image.data) + (row * image.channels + channel) * image.stride;
}

inline const float* load(const Buffer& image, int channel, int x, int y, int count,
                         float* scratch) {
  const float* run = run_of(image, channel, y);
  int first = x - image.x;
  if (first >= 0 && first + count <= image.width) return run + first;
  int before = clamp(-first, 0, count);
  int inside = clamp(image.width - first, before, count);
  for (int i = 0; i < before; ++i) scratch[i] = run[0];
  for (int i = before; i < inside; ++i) scratch[i] = run[first + i];
  for (int i = inside; i < count; ++i) scratch[i] = run[image.width - 1];
  return scratch;
}

// For a tuned kernel: an image may have fewer channels than the result, and then repeats its last.
template <typename Body>
inline void for_each_channel(Call& call, const Buffer& image, Body body) {
  for (int channel = 0; channel < call.channels; ++channel) {
    float* out = call.out[channel];
    if (channel == 3 && image.channels < 4) {
      FOR_EACH_LANE(i, call.count) out[i] = 1.0f;
    } else {
      body(min(channel, image.channels - 1), out);
    }
  }
}

inline int whole_lanes(int count) { return (count + kLanes - 1) & -kLanes; }
