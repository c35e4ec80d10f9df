// `dct_shrink` of shaders/detail/sliding-dct.metal, with a block in each lane of a vector.

#pragma once

#include "lanes.h"

// The pixels across a vector of blocks.
constexpr int kBlockRun = BLOCK * kVector;

// Every second lane of `a` and then of `b`.
template <int First>
INLINED inline Floats alternate_lanes(Floats a, Floats b) {
  const auto pick = [&](int lane) INLINED {
    return 2 * lane < kVector ? a[2 * lane + First] : b[2 * lane + First - kVector];
  };
#define X(quad) pick(quad), pick(quad + 1), pick(quad + 2), pick(quad + 3)
  return Floats{EACH_QUAD(X)};
}

// The lanes of `a` and `b` in turn, from `First`.
template <int First>
INLINED inline Floats woven_lanes(Floats a, Floats b) {
  const auto pick = [&](int lane) INLINED { return (lane % 2 ? b : a)[First + lane / 2]; };
  return Floats{EACH_QUAD(X)};
#undef X
}

// Turns eight vectors of neighbouring pixels into one for each column of the blocks.
INLINED inline void deal_to_blocks(Floats* row) {
#pragma GCC unroll 3
  for (int round = 0; round < 3; ++round) {
    const Floats was[BLOCK] = {row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]};
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) {
      row[i] = alternate_lanes<0>(was[2 * i], was[2 * i + 1]);
      row[i + 4] = alternate_lanes<1>(was[2 * i], was[2 * i + 1]);
    }
  }
}

INLINED inline void gather_from_blocks(Floats* row) {
#pragma GCC unroll 3
  for (int round = 0; round < 3; ++round) {
    const Floats was[BLOCK] = {row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]};
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) {
      row[2 * i] = woven_lanes<0>(was[i], was[i + 4]);
      row[2 * i + 1] = woven_lanes<kVector / 2>(was[i], was[i + 4]);
    }
  }
}

static void read_blocks(Floats* blocks, const Buffer& image, int channel, int2 corner) {
  const int first = corner.x - image.x;
  for (int y = 0; y < BLOCK; ++y) {
    const int held = image.y + dct_reflected(corner.y + y, image.y, image.height);
    const float* run = run_of(image, min(channel, image.channels - 1), held);
    float reflected[kBlockRun];
    const bool inside = first >= 0 && first + kBlockRun <= image.width;
    if (!inside) {
      FOR_EACH_LANE(i, kBlockRun) reflected[i] = run[dct_reflected(first + i, 0, image.width)];
    }
    const float* from = inside ? run + first : reflected;
    Floats* row = blocks + y * BLOCK;
    for (int i = 0; i < BLOCK; ++i) row[i] = lanes_at(from + i * kVector);
    deal_to_blocks(row);
  }
  dct_block(blocks);
}

// Weighs blocks and writes them to a channel of the target, on top of `sums` if there are any.
static void add_blocks(const Floats* blocks, Floats weight, const Buffer* sums,
                       const Buffer& target, int channel, int2 corner) {
  const int first = corner.x - target.x;
  const int from = max(-first, 0), to = min(target.width - first, kBlockRun);
  for (int y = max(target.y - corner.y, 0); y < min(target.y + target.height - corner.y, BLOCK);
       ++y) {
    Floats row[BLOCK];
    for (int x = 0; x < BLOCK; ++x) {
      row[x] = weight * (DCT_WINDOW[x] * DCT_WINDOW[y]) * blocks[y * BLOCK + x];
    }
    gather_from_blocks(row);
    if (sums) {
      float scratch[kBlockRun];
      const float* before = shifted_run(*sums, min(channel, sums->channels - 1),
                                        corner + int2(0, y), kBlockRun, scratch);
      for (int i = 0; i < BLOCK; ++i) row[i] += lanes_at(before + i * kVector);
    }
    float* out = const_cast<float*>(run_of(target, channel, corner.y + y));
    if (to - from == kBlockRun) {
      for (int i = 0; i < BLOCK; ++i) lanes_at(out + first + i * kVector) = row[i];
    } else {
      for (int i = from; i < to; ++i) out[first + i] = row[i / kVector][i % kVector];
    }
  }
}

static void tuned_dct_shrink(Call& call) {
  const Buffer &image = *call.args[0].buffer, &pilot = *call.args[1].buffer, &target = *call.target;
  const Image levels = image_of(*call.args[2].buffer);
  const auto params = uniforms_of<DctShrinkParams>(call);
  const Buffer* sums = params.adds ? call.args[3].buffer : nullptr;
  const Layout area = layout_of(target);
  const int2 rows = block_rows(area, call.y, call.count);
  const int channels = target.channels - 1;

  alignas(64) Floats ones[BLOCK_AREA], gains[BLOCK_AREA], values[3][BLOCK_AREA];
  for (Floats& one : ones) one = Floats{} + 1.0f;
  for (int y = rows.x; y < rows.y; ++y) {
    for (int x = 0; x < block_count(area).x; x += kVector) {
      const int2 corner = block_corner(area, int2(x, y), int2(params.across, params.down));
      for (Floats& gain : gains) gain = Floats{};
      for (int channel = 0; channel < channels; ++channel) {
        Floats* own = values[channel];
        read_blocks(own, pilot, channel, corner);
        for (int at = 0; at < BLOCK_AREA; ++at) gains[at] += own[at] * own[at];
      }
      float level[kVector];
      for (int i = 0; i < kVector; ++i) level[i] = dct_level(levels, corner + int2(i * BLOCK, 0));
      const Floats weight = dct_gains<Floats>(gains, lanes_at(level), params);

      add_blocks(ones, weight, sums, target, 0, corner);
      for (int channel = 0; channel < channels; ++channel) {
        Floats* own = values[channel];
        if (image.data != pilot.data) read_blocks(own, image, channel, corner);
        for (int at = 0; at < BLOCK_AREA; ++at) own[at] *= gains[at];
        inverse_dct_block(own);
        add_blocks(own, weight, sums, target, channel + 1, corner);
      }
    }
  }
}
