// `cubic_at` of shaders/lib/interpolate.metal, for a span.

#pragma once

#include "quads.h"

// `cubic_between`, with its weights worked out once for every channel.
struct Cubic {
  Floats rising, leaving, arriving;

  INLINED static inline Cubic at(Floats t) {
    const Floats s = 1.0f - t;
    return {t * t * (3.0f - 2.0f * t), 0.5f * t * s * s, 0.5f * t * t * s};
  }

  template <int Lane>
  INLINED inline Cubic spread() const {
    constexpr auto over = picked<Lane, Lane, Lane, Lane>;
    return {over(rising, rising), over(leaving, leaving), over(arriving, arriving)};
  }

  INLINED inline Floats between(Four four) const {
    const auto [a, b, c, d] = four;
    const Floats curved = b + rising * (c - b) + leaving * (c - a) + arriving * (b - d);
    return lesser(greater(curved, lesser(b, c)), greater(b, c));
  }
};

// Where a span's results lie in the input.
struct Cells {
  // Of each row's quad, in a plane. A quad that would cross an edge is moved inside.
  int starts[4][kSpan];
  // Where in its quad the first column is, which is outside it only at such an edge.
  int firsts[kSpan];
  float across[kSpan], down[kSpan];
  bool crossesEdge;
};

inline void interpolate_cells(Call& call, const Buffer& image, const Cells& cells) {
  const int count = call.count, channels = min(image.channels, call.channels);
  const Outputs out(call);
  const float* planes = static_cast<const float*>(image.data);
  const int stride = image.stride, last = min(image.width, 4) - 1;
  for (int i = 0; i < count; i += kVector) {
    const Cubic down = Cubic::at(lanes_at(cells.down + i));
    const Cubic across = Cubic::at(lanes_at(cells.across + i));
    Four quads[4];
    const auto descend = [&](int lane, Cubic cubic, Floats Four::* into) INLINED {
#pragma GCC unroll 1
      for (int channel = 0; channel < channels; ++channel) {
        const auto row = [&](int which) INLINED {
          return quads_at(planes + channel * stride, cells.starts[which] + i + lane);
        };
        quads[channel].*into = cubic.between({row(0), row(1), row(2), row(3)});
      }
    };
    descend(0, down.spread<0>(), &Four::a);
    descend(1, down.spread<1>(), &Four::b);
    descend(2, down.spread<2>(), &Four::c);
    descend(3, down.spread<3>(), &Four::d);
#pragma GCC unroll 1
    for (int channel = 0; channel < channels; ++channel) {
      Four columns = quads[channel].transposed();
      if (cells.crossesEdge) {
        const Ints first = lanes_at(cells.firsts + i), end = Ints{} + last;
        const auto held = [&](Ints at) INLINED { return columns.chosen(at < end ? at : end); };
        columns = {held(first), held(first + 1), held(first + 2), held(first + 3)};
      }
      lanes_at(out.channel[channel] + i) = across.between(columns);
    }
  }
}

// `place(i)` is where result `i` lies in the input, counted in pixel indices.
template <typename Place>
INLINED inline void sample_cubic(Call& call, const Buffer& image, Place place) {
  const Layout held = layout_of(image);
  const int count = call.count, pitch = row_step(image);
  Cells cells;
  int moved = held.width < 4;
  FOR_EACH_LANE(i, count) {
    const float2 at = place(i);
    const int2 corner = int2(clamp(floor(at), -1.0e7f, 1.0e7f)) - int2(held.x + 1, held.y + 1);
    const int left = max(min(corner.x, held.width - 4), 0);
    for (int row = 0; row < 4; ++row)
      cells.starts[row][i] = clamp(corner.y + row, 0, held.height - 1) * pitch + left;
    moved |= cells.firsts[i] = corner.x - left;
    cells.across[i] = at.x - floor(at.x);
    cells.down[i] = at.y - floor(at.y);
  }
  cells.crossesEdge = moved;
  interpolate_cells(call, image, cells);
  widen_result(call, image);
}
