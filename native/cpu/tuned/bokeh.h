// `bokeh_gather` of shaders/blur/bokeh.metal. It passes over the taps that no pixel of a row
// reaches, which is all of them where a layer is empty.

#pragma once

static void tuned_bokeh_gather(Call& call) {
  constexpr int kLongestRun = kSpan + 2 * 48;
  const Buffer& light = *call.args[0].buffer;
  const Table distances = table_of(*call.args[2].buffer);
  const int reach = uniforms_of<BokehGatherParams>(call).reach;
  const int count = call.count, left = call.x - reach, width = count + 2 * reach;
  float sums[4][kSpan];
  for (float* sum : sums) FOR_EACH_LANE(i, count) sum[i] = 0.0f;

  for (int row = 0; row <= 2 * reach; ++row) {
    const int y = call.y + row - reach;
    float scratch[5][kLongestRun];
    const float* radii = load(*call.args[1].buffer, 0, left, y, width, scratch[4]);
    float widest = -1.0f;
    for (int i = 0; i < width; ++i) widest = max(widest, radii[i]);
    if (widest < 0.0f) continue;
    const float* runs[4];
    for (int c = 0; c < 4; ++c) {
      runs[c] = load(light, min(c, light.channels - 1), left, y, width, scratch[c]);
    }
    for (int column = 0; column <= 2 * reach; ++column) {
      const float away = entry_at(distances, row * (2 * reach + 1) + column);
      if (bokeh_share(widest, away) == 0.0f) continue;
      FOR_EACH_LANE(i, count) {
        const float share = bokeh_share(radii[column + i], away);
        for (int c = 0; c < 4; ++c) sums[c][i] += share * runs[c][column + i];
      }
    }
  }
  for (int c = 0; c < call.channels; ++c) FOR_EACH_LANE(i, count) call.out[c][i] = sums[c][i];
}
