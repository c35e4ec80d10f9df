// `matrix_border` of shaders/edges/convolve-matrix.metal: a copy, but for the pixels beyond the
// edge.

#pragma once

static void tuned_matrix_border(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const auto params = uniforms_of<MatrixBorderParams>(call);
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    const float* run = load(image, channel, call.x, call.y, call.count, out);
    FOR_EACH_LANE(i, call.count) out[i] = run[i];
  });
  const auto compute = [&](int from, int to) {
    for (int i = from; i < to; ++i) {
      const float4 value = matrix_border(int2(call.x + i, call.y), image_of(image), params);
      for (int c = 0; c < call.channels; ++c) call.out[c][i] = value[c];
    }
  };
  if (call.y < 0 || call.y >= params.height) return compute(0, call.count);
  compute(0, min(-call.x, call.count));
  compute(max(params.width - call.x, 0), call.count);
}
