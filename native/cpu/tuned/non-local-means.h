// `nlm_average` of shaders/detail/non-local-means.metal, a neighbour at a time. Patches that
// overlap share their columns' sums.

#pragma once

static void tuned_nlm_average(Call& call) {
  constexpr int kReach = NLM_SEARCH + 1, kRows = 2 * kReach + 1;
  const Buffer& image = *call.args[0].buffer;
  const auto params = uniforms_of<NlmAverageParams>(call);
  const int count = call.count;

  // Copies, on which the loads of a pixel's own column are aligned. Columns run a lane over.
  alignas(64) float held[3][kRows][kSpan + 3 * kLanes];
  const auto run = [&](int channel, int x, int y)
                       INLINED { return held[channel][kReach + y] + kLanes + x; };
  for (int channel = 0; channel < 3; ++channel) {
    const int reach = channel == 0 ? kReach : NLM_SEARCH, width = count + 3 * kLanes;
    for (int y = -reach; y <= reach; ++y) {
      float* to = run(channel, -kLanes, y);
      const float* from =
          load(image, min(channel, image.channels - 1), call.x - kLanes, call.y + y, width, to);
      FOR_EACH_LANE(i, width) to[i] = from[i];
    }
  }

  alignas(64) float change[3][kSpan], total[2][kSpan], columns[kSpan + kLanes];
  FOR_EACH_LANE(i, count) {
    change[0][i] = change[1][i] = change[2][i] = 0.0f;
    total[0][i] = total[1][i] = NLM_OWN_WEIGHT;
  }
  for (int place = 0; place < (kRows - 2) * (kRows - 2); ++place) {
    const int x = place % (kRows - 2) - NLM_SEARCH, y = place / (kRows - 2) - NLM_SEARCH;
    if (!nlm_searches(x, y)) continue;
    const auto apart = [&](int channel, int i, int row) INLINED {
      return run(channel, x, y + row)[i] - run(channel, 0, row)[i];
    };
    FOR_EACH_LANE(i, count + kLanes) {
      columns[i] =
          length_squared(float3(apart(0, i - 1, -1), apart(0, i - 1, 0), apart(0, i - 1, 1)));
    }
    FOR_EACH_LANE(i, count) {
      const float3 own = float3(apart(0, i, 0), apart(1, i, 0), apart(2, i, 0));
      const float2 weights = nlm_weights(columns[i] + columns[i + 1] + columns[i + 2], own, params);
      change[0][i] += weights.x * own.x;
      change[1][i] += weights.y * own.y;
      change[2][i] += weights.y * own.z;
      total[0][i] += weights.x;
      total[1][i] += weights.y;
    }
  }
  for (int channel = 0; channel < 3; ++channel) {
    float* out = call.out[channel];
    FOR_EACH_LANE(i, count) {
      out[i] = run(channel, 0, 0)[i] + change[channel][i] / total[min(channel, 1)][i];
    }
  }
}
