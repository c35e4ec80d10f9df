// Where neighbouring results read from far apart, a vector is loaded a quad at a time: four
// neighbours in a row of the input. Turning four such vectors over is far quicker than gathering.

#pragma once

#include "lanes.h"

// The quads that begin at every fourth of `starts`.
INLINED inline Floats quads_at(const float* plane, const int* starts) {
  if constexpr (kVector == 4) return lanes_at(plane + starts[0]);
  typedef __int128 Quad __attribute__((aligned(4)));
  typedef __int128 Quads __attribute__((vector_size(sizeof(Floats))));
#define X(quad) *reinterpret_cast<const Quad*>(plane + starts[quad])
  return Floats(Quads{EACH_QUAD(X)});
#undef X
}

// In each quad, 0 to 3 pick from `a`, and 4 to 7 from `b`.
template <int First, int Second, int Third, int Fourth>
INLINED inline Floats picked(Floats a, Floats b) {
  const auto pick = [&](int quad, int i) INLINED { return i < 4 ? a[quad + i] : b[quad + i - 4]; };
#define X(quad) pick(quad, First), pick(quad, Second), pick(quad, Third), pick(quad, Fourth)
  return Floats{EACH_QUAD(X)};
#undef X
}

struct Four {
  Floats a, b, c, d;

  INLINED inline Four transposed() const {
    const Floats p = picked<0, 4, 1, 5>(a, b), q = picked<0, 4, 1, 5>(c, d);
    const Floats r = picked<2, 6, 3, 7>(a, b), s = picked<2, 6, 3, 7>(c, d);
    return {picked<0, 1, 4, 5>(p, q), picked<2, 3, 6, 7>(p, q), picked<0, 1, 4, 5>(r, s),
            picked<2, 3, 6, 7>(r, s)};
  }

  INLINED inline Floats chosen(Ints which) const {
    return which < 2 ? (which < 1 ? a : b) : (which < 3 ? c : d);
  }
};
