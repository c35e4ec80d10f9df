// `warp_copy` and `warp_cubic` of shaders/geometry/warp.metal. Cropping and straightening walk
// along the input's rows, so neighbouring pixels can be loaded together rather than gathered.

#pragma once

static void tuned_warp_copy(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const auto params = uniforms_of<WarpCopyParams>(call);
  const int2 first = int2(source_of(int2(call.x, call.y), params.source));
  const int2 stride = int2(int(params.source[0]), int(params.source[1]));
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    if (stride.x == 1 && stride.y == 0) {
      call.result.channel[channel] = load(image, channel, first.x, first.y, call.count, out);
      return;
    }
    const Image plane = {run_of(image, channel, image.y), layout_of(image)};
    FOR_EACH_LANE(i, call.count) out[i] = value_at(plane, first + stride * i);
  });
}

constexpr int kWarpBlock = 8;

// A block of pixels whose cells are side by side, from `cell`.
inline void cubic_block(const Buffer& image, int channel, int2 cell, const float* across,
                        const float* down, float* out) {
  const int left = cell.x - 1 - image.x;
  const bool inside = left >= 0 && left + kWarpBlock + 3 <= image.width;
  float scratch[4][kWarpBlock + 3];
  const float* rows[4];
  for (int row = 0; row < 4; ++row) {
    const int y = cell.y + row - 1;
    rows[row] = inside ? run_of(image, channel, y) + left
                       : load(image, channel, cell.x - 1, y, kWarpBlock + 3, scratch[row]);
  }
  INDEPENDENT _Pragma("GCC unroll 1") for (int i = 0; i < kWarpBlock; ++i) {
    const auto along = [&](const float* run) INLINED {
      return cubic_between(run[i], run[i + 1], run[i + 2], run[i + 3], across[i]);
    };
    out[i] = cubic_between(along(rows[0]), along(rows[1]), along(rows[2]), along(rows[3]), down[i]);
  }
}

static void tuned_warp_cubic(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const auto params = uniforms_of<WarpCubicParams>(call);
  const int count = call.count, x = call.x, y = call.y;
  int columns[kSpan], rows[kSpan];
  float across[kSpan + kWarpBlock], down[kSpan + kWarpBlock], result[kSpan + kWarpBlock];
  FOR_EACH_LANE(i, count) {
    const float2 at = source_of(int2(x + i, y), params.source);
    columns[i] = int(floor(at.x));
    rows[i] = int(floor(at.y));
    across[i] = at.x - floor(at.x);
    down[i] = at.y - floor(at.y);
  }
  for (int i = count; i < count + kWarpBlock; ++i) across[i] = down[i] = 0.0f;

  // A new block starts where the cells stop being side by side, and overwrites the last one's rest.
  int starts[kSpan];
  int blocks = 0;
  for (int i = 0, start = -kWarpBlock; i < count; ++i) {
    const bool follows =
        i - start < kWarpBlock && rows[i] == rows[i - 1] && columns[i] == columns[i - 1] + 1;
    if (!follows) starts[blocks++] = start = i;
  }
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    for (int block = 0; block < blocks; ++block) {
      const int i = starts[block];
      cubic_block(image, channel, int2(columns[i], rows[i]), across + i, down + i, result + i);
    }
    FOR_EACH_LANE(i, count) out[i] = result[i];
  });
}
