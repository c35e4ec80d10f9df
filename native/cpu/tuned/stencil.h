// shaders/core/stencil.metal. For a whole span, a neighbour is one shifted run.

#pragma once

#include "lanes.h"

// Folds every neighbour into the result, several a sweep so that it stays in registers longer.
// `start` and `fold` take the pixel's own value; a weight of 0 must leave the result as it is.
template <typename Start, typename Fold>
inline void fold_stencil(Call& call, Start start, Fold fold) {
  constexpr int kSweep = 4;
  const Buffer image = *call.args[0].buffer;
  const Table stencil = table_of(*call.args[1].buffer);
  const int2 pixel = int2(call.x, call.y);
  const int count = call.count, neighbours = neighbour_count(stencil);
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    float scratch[kSweep + 1][kSpan];
    const float* own = shifted_run(image, channel, pixel, count, scratch[kSweep]);
    FOR_EACH_LANE(i, count) out[i] = start(own[i]);
    for (int first = 0; first < neighbours; first += kSweep) {
      const float* runs[kSweep];
      float weights[kSweep];
      for (int k = 0; k < kSweep; ++k) {
        const Neighbour neighbour = neighbour_of(stencil, min(first + k, neighbours - 1));
        runs[k] = shifted_run(image, channel, pixel + neighbour.offset, count, scratch[k]);
        weights[k] = first + k < neighbours ? neighbour.weight : 0.0f;
      }
      FOR_EACH_LANE(i, count) {
        float result = out[i];
        for (int k = 0; k < kSweep; ++k) result = fold(result, own[i], runs[k][i], weights[k]);
        out[i] = result;
      }
    }
  });
}

static void tuned_stencil_sum(Call& call) {
  fold_stencil(
      call, [](float) INLINED { return 0.0f; },
      [](float sum, float, float other, float weight) INLINED { return sum + weight * other; });
}

static void tuned_stencil_extreme(Call& call) {
  with_choice<2>(uniforms_of<StencilExtremeParams>(call).sign > 0.0f, [&](bool largest) INLINED {
    fold_stencil(
        call, [](float own) INLINED { return own; },
        [=](float extreme, float own, float other, float weight) INLINED {
          const float value = partly(own, other, weight);
          return largest ? max(extreme, value) : min(extreme, value);
        });
  });
}

static void tuned_stencil_median(Call& call) {
  // Every neighbour of this many pixels fits the first-level cache.
  constexpr int kBlock = kSpan / 2;
  const Buffer image = *call.args[0].buffer;
  const Table stencil = table_of(*call.args[1].buffer);
  const Table network = table_of(*call.args[2].buffer);
  const int ranked = ranked_count(stencil);
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    alignas(64) float values[MOST_RANKED][kBlock];
    for (int done = 0; done < call.count; done += kBlock) {
      for (int index = 0; index < ranked; ++index) {
        const int2 at = int2(call.x + done, call.y) + neighbour_of(stencil, index).offset;
        const float* run = shifted_run(image, channel, at, kBlock, values[index]);
        FOR_EACH_LANE(i, kBlock) values[index][i] = run[i];
      }
      for (int index = 0; index + 1 < network.length; index += 2) {
        float* low = values[ranked_place(network, index, ranked)];
        float* high = values[ranked_place(network, index + 1, ranked)];
        FOR_EACH_LANE(i, kBlock) {
          const float a = low[i], b = high[i];
          low[i] = min(a, b);
          high[i] = max(a, b);
        }
      }
      FOR_EACH_LANE(i, min(kBlock, call.count - done)) out[done + i] = values[ranked / 2][i];
    }
  });
}
