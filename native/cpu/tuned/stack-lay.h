// `stack_lay` of shaders/stack/stack-lay.metal. Frames are seldom turned far, so for long stretches
// neighbouring pixels read neighbouring cells, and can be loaded together rather than gathered.

#pragma once

// `count` pixels whose cells are side by side from `cell`. It may write up to a set of lanes more.
inline void lay_stretch(const Buffer& frame, int channel, int2 cell, int count, const float* across,
                        const float* down, float* out) {
  const int lanes = whole_lanes(count);
  float scratch[4][kSpan + 3];
  const float* rows[4];
  for (int row = 0; row < 4; ++row) {
    rows[row] = load(frame, channel, cell.x - 1, cell.y + row - 1, lanes + 3, scratch[row]);
  }
  FOR_EACH_LANE(i, lanes) {
    const auto along = [&](const float* run) INLINED {
      return cubic_between(run[i], run[i + 1], run[i + 2], run[i + 3], across[i]);
    };
    out[i] = cubic_between(along(rows[0]), along(rows[1]), along(rows[2]), along(rows[3]), down[i]);
  }
}

void run_stack_lay(Call& call);

static void tuned_stack_lay(Call& call) {
  const Buffer& frame = *call.args[0].buffer;
  const auto params = uniforms_of<StackLayParams>(call);
  const int count = call.count, x = call.x, y = call.y;
  // A cell's column less the pixel's, which stays the same along a stretch.
  int shifts[kSpan], rows[kSpan];
  float across[kSpan + kLanes], down[kSpan + kLanes], result[kSpan + kLanes];
  FOR_EACH_LANE(i, count) {
    const float2 at = place_in_frame(int2(x + i, y), params.map);
    shifts[i] = int(floor(at.x)) - i;
    rows[i] = int(floor(at.y));
    across[i] = at.x - floor(at.x);
    down[i] = at.y - floor(at.y);
  }
  for (int i = count; i < count + kLanes; ++i) across[i] = down[i] = 0.0f;

  int starts[kSpan + 1] = {0};
  int stretches = 1;
  for (int i = 1; i < count; ++i) {
    if (shifts[i] != shifts[i - 1] || rows[i] != rows[i - 1]) starts[stretches++] = i;
  }
  if (stretches > count / 4) return run_stack_lay(call);
  starts[stretches] = count;

  for_each_channel(call, frame, [&](int channel, float* out) INLINED {
    for (int stretch = 0; stretch < stretches; ++stretch) {
      const int i = starts[stretch];
      lay_stretch(frame, channel, int2(shifts[i] + i, rows[i]), starts[stretch + 1] - i, across + i,
                  down + i, result + i);
    }
    FOR_EACH_LANE(i, count) out[i] = result[i];
  });
}
