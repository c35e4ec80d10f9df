// `smooth_color_enlarge` of shaders/core/smooth-color.metal. With a row of cells written out at the
// width of the pixels, a neighbouring cell is one shifted run.

#pragma once

template <int Octave>
INLINED inline void enlarge_smooth_color(Call& call) {
  constexpr int kCell = 1 << Octave, kCells = kSpan / kCell + kLanes;
  const Planes own = *call.args[0].planes;
  const Buffer& cells = *call.args[1].buffer;
  const int count = call.count, phase = call.x & (kCell - 1);
  const int reached = whole_lanes(count / kCell + 4);
  const float3 down = smooth_color_nearness(call.y, Octave);

  alignas(64) float across[3][kSpan], change[3][kSpan], total[kSpan];
  FOR_EACH_LANE(i, count) {
    const float3 nearness = smooth_color_nearness(call.x + i, Octave);
    for (int k = 0; k < 3; ++k) across[k][i] = nearness[k], change[k][i] = 0.0f;
    total[i] = SMOOTH_OWN_WEIGHT;
  }
  for (int row = 0; row < 3; ++row) {
    alignas(64) float wide[3][kCells * kCell], scratch[kCells];
    for (int channel = 0; channel < 3; ++channel) {
      const float* run = load(cells, min(channel, cells.channels - 1), (call.x >> Octave) - 1,
                              (call.y >> Octave) + row - 1, reached, scratch);
      FOR_EACH_LANE(cell, reached) {
        for (int k = 0; k < kCell; ++k) wide[channel][cell * kCell + k] = run[cell];
      }
    }
    for (int column = 0; column < 3; ++column) {
      const int shift = phase + column * kCell;
      const float height = down[row];
      FOR_EACH_LANE(i, count) {
        const float3 apart =
            float3(wide[0][shift + i] - own.channel[0][i], wide[1][shift + i] - own.channel[1][i],
                   wide[2][shift + i] - own.channel[2][i]);
        const float weight = across[column][i] * height * smooth_color_say(apart);
        for (int k = 0; k < 3; ++k) change[k][i] += weight * apart[k];
        total[i] += weight;
      }
    }
  }
  float *red = call.out[0], *green = call.out[1], *blue = call.out[2];
  FOR_EACH_LANE(i, count) {
    const float3 color =
        smooth_color_join(float3(own.channel[0][i], own.channel[1][i], own.channel[2][i]) +
                          float3(change[0][i], change[1][i], change[2][i]) * (1.0f / total[i]));
    red[i] = color.r, green[i] = color.g, blue[i] = color.b;
  }
}

static void tuned_smooth_color_enlarge(Call& call) {
  if (uniforms_of<SmoothColorEnlargeParams>(call).octave == 1) {
    enlarge_smooth_color<1>(call);
  } else {
    enlarge_smooth_color<2>(call);
  }
}
