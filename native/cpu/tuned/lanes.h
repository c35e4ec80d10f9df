// The processor's own vectors, for loops that must keep their sums in registers.

#pragma once

#if defined(__AVX512F__)
constexpr int kVector = 16;
#define EACH_QUAD(X) X(0), X(4), X(8), X(12)
#elif defined(__AVX2__)
constexpr int kVector = 8;
#define EACH_QUAD(X) X(0), X(4)
#else
constexpr int kVector = 4;
#define EACH_QUAD(X) X(0)
#endif

typedef float Floats __attribute__((vector_size(4 * kVector), aligned(4)));
typedef int Ints __attribute__((vector_size(4 * kVector), aligned(4)));

inline Floats& lanes_at(float* run) { return *reinterpret_cast<Floats*>(run); }
inline Floats lanes_at(const float* run) { return *reinterpret_cast<const Floats*>(run); }
inline Ints lanes_at(const int* run) { return *reinterpret_cast<const Ints*>(run); }

inline Floats floats_of(Ints whole) { return __builtin_convertvector(whole, Floats); }
inline Floats lesser(Floats a, Floats b) { return a < b ? a : b; }
inline Floats greater(Floats a, Floats b) { return a > b ? a : b; }
inline Floats saturated(Floats values) {
  return lesser(greater(values, Floats{}), Floats{} + 1.0f);
}

// As `load`, without a call in the usual case.
INLINED inline const float* shifted_run(const Buffer& image, int channel, int2 at, int count,
                                        float* scratch) {
  const int first = at.x - image.x;
  if (first >= 0 && first + count <= image.width) return run_of(image, channel, at.y) + first;
  return load(image, channel, at.x, at.y, count, scratch);
}

// Completes a result of which only the channels that `image` has were written.
inline void widen_result(Call& call, const Buffer& image) {
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    const float* written = call.out[channel];
    if (out != written) __builtin_memcpy(out, written, call.count * sizeof(float));
  });
}

inline int row_step(const Buffer& image) { return image.channels * image.stride; }

// Asks for the lanes that a later span will want. A kernel's many short runs are more than the
// processor follows by itself. Any address is safe.
inline void fetch_ahead(const float* lanes, int distance) {
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<unsigned long>(lanes) +
                                                   long(distance) * long(sizeof(float))));
}

// The lanes of a span from the first of interest to the last, widened to whole groups.
struct Stretch {
  int first, count;
};

template <typename Test>
INLINED inline Stretch stretch_where(int count, Test test) {
  int found = 0;
  FOR_EACH_LANE(i, count) found |= test(i);
  if (!found) return {0, 0};
  int first = count, last = -1;
  FOR_EACH_LANE(i, count) {
    const int missed = int(test(i)) - 1;
    first = min(first, i | (missed & kSpan));
    last = max(last, i | missed);
  }
  first &= -kLanes;
  return {first, whole_lanes(last + 1) - first};
}
