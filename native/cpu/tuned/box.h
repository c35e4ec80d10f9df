// shaders/core/box.metal. Rows go a few runs at a time, whose sums do not wait for each other, and
// columns a span at a time.

#pragma once

#include "lanes.h"

template <int Channels>
inline void box_row(const Buffer& image, const Buffer& target, int y, BoxAcrossParams p) {
  const float* in[Channels];
  float* out[Channels];
  for (int c = 0; c < Channels; ++c) {
    in[c] = run_of(image, min(c, image.channels - 1), y);
    out[c] = const_cast<float*>(run_of(target, c, y));
  }
  const int side = 2 * p.reach + 1, shift = target.x - image.x, last = image.width - 1;
  for (int block = 0; block < target.width; block += side) {
    const int end = min(block + side, target.width);
    float sums[Channels] = {};
    for (int at = block + side - 1; at >= block; --at) {
      const int own = clamp(at + shift - p.reach, 0, last);
      const int rim = clamp(at + shift - p.reach - 1, 0, last);
      for (int c = 0; c < Channels; ++c) {
        sums[c] += in[c][own];
        if (at < end) out[c][at] = sums[c] + p.rim * in[c][rim];
      }
    }
    for (float& sum : sums) sum = 0.0f;
    for (int at = block; at < end; ++at) {
      const int next = clamp(at + shift + p.reach + 1, 0, last);
      for (int c = 0; c < Channels; ++c) {
        const float value = in[c][next];
        out[c][at] += sums[c] + p.rim * value;
        sums[c] += value;
      }
    }
  }
}

static void tuned_box_across(Call& call) {
  constexpr decltype(&box_row<1>) kRows[] = {box_row<1>, box_row<2>, box_row<3>, box_row<4>};
  const Buffer image = *call.args[0].buffer, target = *call.target;
  for (int y = call.y; y < call.y + call.count; ++y) {
    kRows[target.channels - 1](image, target, y, uniforms_of<BoxAcrossParams>(call));
  }
}

static void tuned_box_down(Call& call) {
  const Buffer image = *call.args[0].buffer, target = *call.target;
  const auto p = uniforms_of<BoxDownParams>(call);
  const int side = 2 * p.reach + 1, count = whole_lanes(call.count);
  const int bottom = target.y + target.height;
  for (int channel = 0; channel < target.channels; ++channel) {
    float sums[kSpan], scratch[2][kSpan];
    const auto in = [&](int y, int slot) INLINED {
      return shifted_run(image, min(channel, image.channels - 1), int2(call.x, y), count,
                         scratch[slot]);
    };
    const auto out = [&](int y) INLINED {
      return const_cast<float*>(run_of(target, channel, y)) + (call.x - target.x);
    };
    for (int block = target.y; block < bottom; block += side) {
      const int end = min(block + side, bottom);
      FOR_EACH_LANE(i, count) sums[i] = 0.0f;
      for (int y = block + side - 1; y >= block; --y) {
        const float *own = in(y - p.reach, 0), *rim = in(y - p.reach - 1, 1);
        FOR_EACH_LANE(i, count) sums[i] += own[i];
        if (y >= end) continue;
        float* row = out(y);
        for (int i = 0; i < count; i += kLanes) {
          fetch_ahead(row + i, -2 * row_step(target));
        }
        FOR_EACH_LANE(i, count) row[i] = sums[i] + p.rim * rim[i];
      }
      FOR_EACH_LANE(i, count) sums[i] = 0.0f;
      for (int y = block; y < end; ++y) {
        const float* next = in(y + p.reach + 1, 0);
        float* row = out(y);
        for (int i = 0; i < count; i += kLanes) {
          fetch_ahead(next + i, 2 * row_step(image));
        }
        FOR_EACH_LANE(i, count) {
          row[i] += sums[i] + p.rim * next[i];
          sums[i] += next[i];
        }
      }
    }
  }
}
