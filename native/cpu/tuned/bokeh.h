// `bokeh_gather` of shaders/blur/bokeh.metal. Each group of lanes passes over the taps that no
// pixel near it reaches, which is all of them where a layer is empty.

#pragma once

#include "lanes.h"

constexpr int kLongestBokehRun = kSpan + 2 * 48;

// For each group of a span, the largest radius that is within `reach` of it.
inline void widest_nearby(const Call& call, const Buffer& radius, int reach, float* widest) {
  const int width = whole_lanes(call.count + 2 * reach);
  float scratch[kLongestBokehRun], columns[kLongestBokehRun];
  FOR_EACH_LANE(i, width) columns[i] = -1.0f;
  for (int y = call.y - reach; y <= call.y + reach; ++y) {
    const float* radii = shifted_run(radius, 0, int2(call.x - reach, y), width, scratch);
    FOR_EACH_LANE(i, width) columns[i] = max(columns[i], radii[i]);
  }
  for (int group = 0; group < call.count / kLanes; ++group) {
    float most = -1.0f;
    FOR_EACH_LANE(i, whole_lanes(kLanes + 2 * reach)) most = max(most, columns[group * kLanes + i]);
    widest[group] = most;
  }
}

static void tuned_bokeh_gather(Call& call) {
  constexpr int kVectors = kLanes / kVector;
  const Buffer light = *call.args[0].buffer, radius = *call.args[1].buffer;
  const Table distances = table_of(*call.args[2].buffer);
  const int reach = uniforms_of<BokehGatherParams>(call).reach, side = 2 * reach + 1;
  const Outputs out(call);
  for (float* sum : out.channel) FOR_EACH_LANE(i, call.count) sum[i] = 0.0f;

  float widest[kSpan / kLanes];
  widest_nearby(call, radius, reach, widest);
  int first = 0, end = call.count;
  while (first < end && widest[first / kLanes] < 0.0f) first += kLanes;
  while (first < end && widest[end / kLanes - 1] < 0.0f) end -= kLanes;
  if (first == end || distances.length < side * side) return;

  for (int row = 0; row < side; ++row) {
    const int2 corner = int2(call.x + first - reach, call.y + row - reach);
    const int width = end - first + 2 * reach;
    const float* away = distances.data + row * side;
    float scratch[5][kLongestBokehRun];
    const float* radii = shifted_run(radius, 0, corner, width, scratch[4]);
    const float* runs[4];
    for (int c = 0; c < 4; ++c) {
      runs[c] = shifted_run(light, min(c, light.channels - 1), corner, width, scratch[c]);
    }
    for (int group = first; group < end; group += kLanes) {
      const float limit = widest[group / kLanes] + 0.5f;
      if (limit < 0.0f) continue;
      Floats sums[kVectors][4] = {};
      for (int column = 0; column < side; ++column) {
        if (away[column] >= limit) continue;
        for (int k = 0; k < kVectors; ++k) {
          const int at = group - first + column + k * kVector;
          const Floats share = saturated(lanes_at(radii + at) + (0.5f - away[column]));
          for (int c = 0; c < 4; ++c) sums[k][c] += share * lanes_at(runs[c] + at);
        }
      }
      for (int k = 0; k < kVectors; ++k) {
        for (int c = 0; c < 4; ++c) lanes_at(out.channel[c] + group + k * kVector) += sums[k][c];
      }
    }
  }
}
