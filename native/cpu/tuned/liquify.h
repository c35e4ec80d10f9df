// `liquify_field` of shaders/distort/liquify.metal. A run of dabs visits only the blocks of pixels
// that are near it, and a block that none visits copies the field as it was.

#pragma once

struct TraceBlock {
  float x[kLanes], y[kLanes], across[kLanes], down[kLanes], kept[kLanes];
  // The box that holds every position.
  float2 least, most;
  bool touched;

  inline Trace get(int i) const {
    return {float2(x[i], y[i]), float2(across[i], down[i]), kept[i]};
  }

  inline void set(int i, Trace trace) {
    x[i] = trace.at.x;
    y[i] = trace.at.y;
    across[i] = trace.offset.x;
    down[i] = trace.offset.y;
    kept[i] = trace.kept;
  }

  inline void follow(DabRun run) {
    for (int dab = 0; dab < run.dabs; ++dab) {
      _Pragma("GCC unroll 1") FOR_EACH_LANE(i, kLanes) set(i, before_dab(get(i), run, dab));
    }
    least = most = get(0).at;
    _Pragma("GCC unroll 1") for (int i = 0; i < kLanes; ++i) {
      least = min(least, get(i).at);
      most = max(most, get(i).at);
    }
    touched = true;
  }
};

static void tuned_liquify_field(Call& call) {
  const Buffer& before = *call.args[0].buffer;
  const Table runs = table_of(*call.args[1].buffer);
  const auto params = uniforms_of<LiquifyFieldParams>(call);
  const int count = call.count / kLanes;
  TraceBlock blocks[kSpan / kLanes];
  for (int index = 0; index < count; ++index) {
    TraceBlock& block = blocks[index];
    const int2 first(call.x + index * kLanes, call.y);
    FOR_EACH_LANE(i, kLanes) {
      block.set(i, {position_of(first + int2(i, 0), params.pixelSize), float2(0.0f), 1.0f});
    }
    block.least = block.get(0).at;
    block.most = block.get(kLanes - 1).at;
    block.touched = false;
  }

  float2 least = blocks[0].least, most = blocks[count - 1].most;
  for (int next = 0; next < params.count; ++next) {
    const DabRun run = dab_run_at(runs, next);
    if (misses_box(run, least, most)) continue;
    for (int index = 0; index < count; ++index) {
      TraceBlock& block = blocks[index];
      if (misses_box(run, block.least, block.most)) continue;
      block.follow(run);
      least = min(least, block.least);
      most = max(most, block.most);
    }
  }

  const Image field = image_of(before);
  for_each_channel(call, before, [&](int channel, float* out) INLINED {
    const float* unmoved = load(before, channel, call.x, call.y, call.count, out);
    FOR_EACH_LANE(i, call.count) out[i] = unmoved[i];
  });
  for (int index = 0; index < count; ++index) {
    const TraceBlock& block = blocks[index];
    if (!block.touched) continue;
    const Outputs out(call);
    FOR_EACH_LANE(i, kLanes) {
      const Trace trace = block.get(i);
      out.set(index * kLanes + i,
              trace.offset + trace.kept * field_at(field, trace.at, params.pixelSize));
    }
  }
}
