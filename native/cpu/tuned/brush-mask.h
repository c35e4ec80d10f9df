// `brush_mask` of shaders/mask/brush-mask.metal. Each segment visits only the pixels near it.

#pragma once

static void tuned_brush_mask(Call& call) {
  const Table strokes = table_of(*call.args[1].buffer);
  const auto params = uniforms_of<BrushMaskParams>(call);
  const int count = call.count, x = call.x, y = call.y;
  const float2 origin = position_of(int2(x, y), params.pixelSize);
  const float last = origin.x + float(count) * params.pixelSize[0];
  const auto misses = [&](float2 least, float2 most) INLINED {
    return origin.y < least.y || origin.y > most.y || origin.x > most.x || last < least.x;
  };
  const auto lane_at = [&](float position) INLINED {
    return int(clamp((position - origin.x) / params.pixelSize[0] + 1.0f, 0.0f, float(count)));
  };

  const float* before = call.args[0].planes->channel[0];
  float* out = call.out[0];
  FOR_EACH_LANE(i, count) out[i] = before[i];
  for (int index = 0, next = 0; index < params.count; ++index) {
    const Stroke stroke = stroke_at(strokes, next, params.pixelSize[0]);
    next = stroke.end;
    if (misses(stroke.least, stroke.most)) continue;
    float nearest[kSpan];
    bool touched = false;
    for (int point = stroke.first; point + 3 < stroke.end; point += 2) {
      const float* pair = strokes.data + point;
      const float2 from(pair[0], pair[1]), to(pair[2], pair[3]);
      const float2 least = min(from, to) - stroke.reach, most = max(from, to) + stroke.reach;
      if (misses(least, most)) continue;
      if (!touched) FOR_EACH_LANE(i, count) nearest[i] = 4.0f * stroke.reach * stroke.reach;
      touched = true;
      const int first = max(lane_at(least.x) - 1, 0) & -kLanes;
      FOR_EACH_LANE(i, whole_lanes(lane_at(most.x)) - first) {
        const float2 at = position_of(int2(x + first + i, y), params.pixelSize);
        nearest[first + i] = min(nearest[first + i], squared_distance_to_segment(at, from, to));
      }
    }
    if (touched) FOR_EACH_LANE(i, count) out[i] = painted(out[i], stroke, nearest[i]);
  }
}
