// shaders/blur/zoom-blur.metal. Every sample enlarges the picture, so a group of pixels reads no
// more cells than it has lanes: one load and a shuffle take the place of a gather.

#pragma once

#include "lanes.h"

inline Floats shuffled(Floats values, Ints places) {
#if defined(__clang__)
  Floats result;
  for (int k = 0; k < kVector; ++k) result[k] = values[places[k] & (kVector - 1)];
  return result;
#else
  return __builtin_shuffle(values, places);
#endif
}

static void tuned_zoom_blur(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const Table pulls = table_of(*call.args[1].buffer);
  const auto params = uniforms_of<ZoomBlurParams>(call);
  const int count = call.count, x = call.x, width = count + kLanes;
  const float share = 1.0f / float(pulls.length);
  for_each_channel(call, image, [&](int, float* out) INLINED {
    FOR_EACH_LANE(i, count) out[i] = 0.0f;
  });

  for (int index = 0; index < pulls.length; ++index) {
    const float pull = entry_at(pulls, index);
    const float down = zoom_offset(call.y, params.center[1], pull);
    const int top = call.y + int(floor(down));
    const int lead = int(floor(zoom_offset(x, params.center[0], pull)));
    int cells[kSpan];
    float across[kSpan];
    FOR_EACH_LANE(i, count) {
      const float offset = zoom_offset(x + i, params.center[0], pull);
      cells[i] = clamp(i + int(floor(offset)) - lead, 0, i);
      across[i] = offset - floor(offset);
    }
    for_each_channel(call, image, [&](int channel, float* out) INLINED {
      float scratch[2][kSpan + kLanes], row[kSpan + kLanes];
      const float* above = load(image, channel, x + lead, top, width, scratch[0]);
      const float* below = load(image, channel, x + lead, top + 1, width, scratch[1]);
      FOR_EACH_LANE(i, width) row[i] = mix(above[i], below[i], down - floor(down));
      for (int i = 0; i < count; i += kVector) {
        const Ints places = *reinterpret_cast<const Ints*>(cells + i) - cells[i];
        const Floats left = shuffled(lanes_at(row + cells[i]), places);
        const Floats right = shuffled(lanes_at(row + cells[i] + 1), places);
        lanes_at(out + i) += share * (left + (right - left) * lanes_at(across + i));
      }
    });
  }
}
