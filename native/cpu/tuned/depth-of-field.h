// The two kernels of shaders/blur/depth-of-field.metal that halve as they go.

#pragma once

#include "pyramid.h"

// Halves the `Channels` values that `value_of(runs, i)` makes from the runs of each row, which
// `runs_of(corner, scratch)` loads. It gives none for a row that is all zeros.
template <int Channels, typename RunsOf, typename ValueOf>
INLINED inline void halve_computed(Call& call, RunsOf runs_of, ValueOf value_of) {
  const int width = halved_run(call);
  alignas(64) float summed[Channels][kHalvedRun], scratch[4][kHalvedRun];
  for (float* sum : summed) FOR_EACH_LANE(i, width) sum[i] = 0.0f;
  for (int row = 0; row < 6; ++row) {
    const Planes runs = runs_of(halved_corner(call) + int2(0, row), scratch);
    if (!runs.channel[0]) continue;
    const float weight = BINOMIAL[row];
    FOR_EACH_LANE(i, width) {
      const auto value = value_of(runs, i);
      for (int c = 0; c < Channels; ++c) summed[c][i] += weight * value[c];
    }
  }
  for (int c = 0; c < Channels; ++c) halve_across(summed[c], call.out[c], call.count);
}

static void tuned_layer_half_light(Call& call) {
  const Buffer color = *call.args[0].buffer, defocus = *call.args[1].buffer;
  const auto params = uniforms_of<LayerHalfLightParams>(call);
  const int width = halved_run(call);
  halve_computed<4>(
      call,
      [&](int2 corner, auto& scratch) INLINED {
        const float* radii = shifted_run(defocus, 0, corner, width, scratch[3]);
        int within = 0;
        FOR_EACH_LANE(i, width) {
          within |= (radii[i] > params.back[0]) & (radii[i] < params.front[1]);
        }
        if (!within) return Planes{};
        const auto run = [&](int c) INLINED {
          return shifted_run(color, min(c, color.channels - 1), corner, width, scratch[c]);
        };
        return Planes{{run(0), run(1), run(2), radii}};
      },
      [&](const Planes& runs, int i) INLINED {
        return float4(lane_of<float3>(runs, i), 1.0f) * own_share(runs.channel[3][i], params);
      });
}

static void tuned_layer_half_shares(Call& call) {
  const Buffer defocus = *call.args[0].buffer;
  const auto params = uniforms_of<LayerHalfSharesParams>(call);
  halve_computed<3>(
      call,
      [&](int2 corner, auto& scratch) INLINED {
        return Planes{{shifted_run(defocus, 0, corner, halved_run(call), scratch[0])}};
      },
      [&](const Planes& runs, int i) INLINED { return shares_of(runs.channel[0][i], params); });
}
