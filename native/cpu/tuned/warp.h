// `warp_copy` and `warp_cubic` of shaders/geometry/warp.metal. A crop's rows are the input's own.

#pragma once

#include "cubic.h"

static void tuned_warp_copy(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const auto params = uniforms_of<WarpCopyParams>(call);
  const int2 first = int2(source_of(int2(call.x, call.y), params.source));
  const int2 stride = int2(int(params.source[0]), int(params.source[1]));
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    if (stride.x == 1 && stride.y == 0) {
      call.result.channel[channel] = load(image, channel, first.x, first.y, call.count, out);
      return;
    }
    const Image plane = {run_of(image, channel, image.y), layout_of(image)};
    FOR_EACH_LANE(i, call.count) out[i] = value_at(plane, first + stride * i);
  });
}

static void tuned_warp_cubic(Call& call) {
  const auto params = uniforms_of<WarpCubicParams>(call);
  const int2 first(call.x, call.y);
  sample_cubic(call, *call.args[0].buffer,
               [&](int i) INLINED { return source_of(first + int2(i, 0), params.source); });
}
