// shaders/blur/bokeh.metal. A group of lanes shares one limit, and keeps a row's sums in registers.

#pragma once

#include "lanes.h"

constexpr int kLongestBokehRun = kSpan + 2 * 48;

static void tuned_bokeh_widest(Call& call) {
  const Buffer radius = *call.args[0].buffer;
  const int width = BOKEH_CELL * call.count;
  float scratch[BOKEH_CELL * kSpan], columns[BOKEH_CELL * kSpan];
  FOR_EACH_LANE(i, width) columns[i] = -1.0f;
  for (int row = 0; row < BOKEH_CELL; ++row) {
    const int2 first = int2(call.x, call.y) * BOKEH_CELL + int2(0, row);
    const float* radii = shifted_run(radius, 0, first, width, scratch);
    FOR_EACH_LANE(i, width) columns[i] = max(columns[i], radii[i]);
  }
  for (int cell = 0; cell < call.count; ++cell) {
    float most = -1.0f;
    for (int i = 0; i < BOKEH_CELL; ++i) most = max(most, columns[cell * BOKEH_CELL + i]);
    call.out[0][cell] = most;
  }
}

static void tuned_bokeh_gather(Call& call) {
  constexpr int kVectors = kLanes / kVector;
  const Buffer light = *call.args[0].buffer, radius = *call.args[1].buffer;
  const Image widest = image_of(*call.args[2].buffer);
  const Table distances = table_of(*call.args[3].buffer);
  const int reach = uniforms_of<BokehGatherParams>(call).reach, side = 2 * reach + 1;
  const Outputs out(call);
  for (float* sum : out.channel) FOR_EACH_LANE(i, call.count) sum[i] = 0.0f;

  float limits[kSpan / kLanes];
  for (int group = 0; group < call.count; group += kLanes) {
    limits[group / kLanes] = bokeh_limit(widest, int2(call.x + group, call.y), kLanes, reach);
  }
  int first = 0, end = call.count;
  while (first < end && limits[first / kLanes] < 0.0f) first += kLanes;
  while (first < end && limits[end / kLanes - 1] < 0.0f) end -= kLanes;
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
      const float limit = limits[group / kLanes];
      if (limit < 0.0f) continue;
      // The row below is new to the cache.
      if (row == side - 1) {
        for (const float* run : runs) fetch_ahead(run + group - first, row_step(light));
        fetch_ahead(radii + group - first, row_step(radius));
      }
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
