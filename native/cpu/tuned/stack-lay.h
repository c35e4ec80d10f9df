// `stack_lay` of shaders/stack/stack-lay.metal. Frames are seldom turned far, so for long stretches
// neighbouring pixels read neighbouring cells, and can be loaded together rather than gathered.

#pragma once

// A stretch is computed in whole lanes, and so may run that far past the span.
constexpr int kPaddedSpan = kSpan + kLanes;

struct CubicWeights {
  float runs[4][kPaddedSpan];

  inline float4 operator[](int i) const {
    return float4(runs[0][i], runs[1][i], runs[2][i], runs[3][i]);
  }

  inline void set(int i, float4 weights) {
    runs[0][i] = weights.x, runs[1][i] = weights.y, runs[2][i] = weights.z, runs[3][i] = weights.w;
  }
};

// The `count` pixels from `first`, whose cells are side by side from `cell`.
inline void lay_stretch(const Buffer& frame, int channel, int2 cell, int first, int count,
                        const CubicWeights& across, const CubicWeights& down, float* out) {
  const int lanes = whole_lanes(count);
  float scratch[4][kSpan + 3];
  const auto row = [&](int index) INLINED {
    return load(frame, channel, cell.x - 1, cell.y + index - 1, lanes + 3, scratch[index]);
  };
  const float *a = row(0), *b = row(1), *c = row(2), *d = row(3);
  FOR_EACH_LANE(i, lanes) {
    const auto along = [&](const float* run) INLINED {
      return weighed(run[i], run[i + 1], run[i + 2], run[i + 3], across[first + i]);
    };
    const float curved = weighed(along(a), along(b), along(c), along(d), down[first + i]);
    out[first + i] = kept_among(curved, b[i + 1], b[i + 2], c[i + 1], c[i + 2]);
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

  float result[kPaddedSpan];
  for_each_channel(call, frame, [&](int channel, float* out) INLINED {
    for (int stretch = 0; stretch < stretches; ++stretch) {
      const int i = starts[stretch];
      const int2 cell = int2(shifts[i] + i, rows[i]);
      lay_stretch(frame, channel, cell, i, starts[stretch + 1] - i, across, down, result);
    }
    FOR_EACH_LANE(i, count) out[i] = result[i];
  });
}
