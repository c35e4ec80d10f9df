// `stack_lay` of shaders/stack/stack-lay.metal. Frames are seldom turned far, so for long stretches
// neighbouring pixels read neighbouring cells, and can be loaded together rather than gathered.

#pragma once

#include "lanes.h"

// A stretch is computed in whole vectors, and so may run that far past the span.
constexpr int kPaddedSpan = kSpan + kLanes;

struct CubicLanes {
  Floats x, y, z, w;

  inline Floats weigh(Floats a, Floats b, Floats c, Floats d) const {
    return a * x + b * y + c * z + d * w;
  }
};

struct CubicWeights {
  float runs[4][kPaddedSpan];

  inline void set(int i, float4 weights) {
    runs[0][i] = weights.x, runs[1][i] = weights.y, runs[2][i] = weights.z, runs[3][i] = weights.w;
  }

  inline CubicLanes at(int i) const {
    return {lanes_at(runs[0] + i), lanes_at(runs[1] + i), lanes_at(runs[2] + i),
            lanes_at(runs[3] + i)};
  }
};

// The four rows round a stretch, from the column before its first cell.
struct Neighbourhood {
  const float* corner;
  int row_step, channel_step;
};

constexpr int kWidest = kSpan + 3;

// It is copied only where it crosses the frame's edge.
INLINED inline Neighbourhood neighbourhood_of(const Buffer& frame, int2 cell, int count,
                                              float* scratch) {
  const int length = ((count + kVector - 1) & -kVector) + 3;
  const int left = cell.x - 1 - frame.x, top = cell.y - 1 - frame.y;
  if (left >= 0 && left + length <= frame.width && top >= 0 && top + 4 <= frame.height) {
    return {run_of(frame, 0, cell.y - 1) + left, row_step(frame), frame.stride};
  }
  for (int row = 0; row < 4; ++row) {
    for (int channel = 0; channel < frame.channels; ++channel) {
      float* copy = scratch + (4 * row + channel) * kWidest;
      const float* run = load(frame, channel, cell.x - 1, cell.y - 1 + row, length, copy);
      if (run != copy) __builtin_memcpy(copy, run, length * sizeof(float));
    }
  }
  return {scratch, 4 * kWidest, kWidest};
}

// The pixels from `first` to `end`, whose cells are side by side.
INLINED inline void lay_stretch(Neighbourhood near, int channels, int first, int end,
                                const CubicWeights& across, const CubicWeights& down,
                                float (*out)[kPaddedSpan]) {
  for (int i = first; i < end; i += kVector) {
    const CubicLanes wide = across.at(i), tall = down.at(i);
    const auto along = [&](const float* run) INLINED {
      return wide.weigh(lanes_at(run), lanes_at(run + 1), lanes_at(run + 2), lanes_at(run + 3));
    };
    for (int channel = 0; channel < channels; ++channel) {
      const float* a = near.corner + channel * near.channel_step + (i - first);
      const float *b = a + near.row_step, *c = b + near.row_step, *d = c + near.row_step;
      const Floats curved = tall.weigh(along(a), along(b), along(c), along(d));
      const Floats p = lanes_at(b + 1), q = lanes_at(b + 2), r = lanes_at(c + 1),
                   s = lanes_at(c + 2);
      const Floats least = lesser(lesser(p, q), lesser(r, s));
      const Floats most = greater(greater(p, q), greater(r, s));
      lanes_at(out[channel] + i) = lesser(greater(curved, least), most);
      fetch_ahead(d, near.row_step);
    }
  }
}

void run_stack_lay(Call& call);

static void tuned_stack_lay(Call& call) {
  const Buffer& frame = *call.args[0].buffer;
  const auto params = uniforms_of<StackLayParams>(call);
  const int count = call.count, x = call.x, y = call.y;
  // A cell's column less the pixel's, which stays the same along a stretch.
  int shifts[kSpan + 1], rows[kSpan + 1];
  CubicWeights across, down;
  FOR_EACH_LANE(i, count) {
    const float2 at = place_in_frame(int2(x + i, y), params.map);
    shifts[i] = int(floor(at.x)) - i;
    rows[i] = int(floor(at.y));
    across.set(i, cubic_weights(at.x - floor(at.x)));
    down.set(i, cubic_weights(at.y - floor(at.y)));
  }
  FOR_EACH_LANE(i, kLanes) across.set(count + i, float4(0.0f)), down.set(count + i, float4(0.0f));
  shifts[count] = shifts[count - 1], rows[count] = rows[count - 1];

  // Few pixels end a stretch, so they are looked for eight at a time.
  uchar ends[kSpan];
  FOR_EACH_LANE(i, count) ends[i] = ((shifts[i] ^ shifts[i + 1]) | (rows[i] ^ rows[i + 1])) != 0;
  int starts[kSpan + 1];
  int stretches = 1;
  starts[0] = 0;
  for (int eight = 0; eight < count; eight += 8) {
    unsigned long long flags;
    __builtin_memcpy(&flags, ends + eight, sizeof flags);
    for (; flags; flags &= flags - 1) starts[stretches++] = eight + __builtin_ctzll(flags) / 8 + 1;
  }
  if (stretches > count / 4) return run_stack_lay(call);
  starts[stretches] = count;

  float result[4][kPaddedSpan], scratch[16 * kWidest];
  for (int stretch = 0; stretch < stretches; ++stretch) {
    const int i = starts[stretch], end = starts[stretch + 1];
    const int2 cell = int2(shifts[i] + i, rows[i]);
    lay_stretch(neighbourhood_of(frame, cell, end - i, scratch), frame.channels, i, end, across,
                down, result);
  }
  for_each_channel(call, frame, [&](int channel, float* out) INLINED {
    FOR_EACH_LANE(i, count) out[i] = result[channel][i];
  });
}
