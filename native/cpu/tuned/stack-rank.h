// `stack_median` and `stack_sigma` of shaders/stack/stack-rank.metal. A sorting network does the
// same steps whatever the values, so it sorts a run of samples side by side.

#pragma once

// Floats of scratch: a whole span of a few frames, or one set of lanes of the most that there may
// be.
constexpr int kRankScratch = 1024 * kLanes;
constexpr int kSpanSamples = 3 * kSpan;

// `count` runs of `width` samples, one run for each frame.
template <typename Sample>
struct RunsOf {
  Sample* data;
  int count;
  int width;

  inline Sample* operator[](int frame) const { return data + frame * width; }
};

using Runs = RunsOf<float>;

// Batcher's merge exchange (Knuth, The Art of Computer Programming, algorithm 5.2.2 M).
template <typename Sample>
static void sort_runs(RunsOf<Sample> runs) {
  int top = 1;
  while (2 * top < runs.count) top *= 2;
  for (int bit = top; bit >= 1; bit /= 2) {
    for (int limit = 2 * top; limit > bit; limit /= 2) {
      const int gap = limit > top ? bit : limit - bit, wanted = limit > top ? 0 : bit;
      for (int frame = 0; frame + gap < runs.count; ++frame) {
        if ((frame & bit) != wanted) continue;
        Sample *low = runs[frame], *high = runs[frame + gap];
        FOR_EACH_LANE(i, runs.width) {
          const Sample a = low[i], b = high[i];
          low[i] = a < b ? a : b;
          high[i] = a > b ? a : b;
        }
      }
    }
  }
}

// Sorts the runs. What is absent ends up last, so each value that is there moves the middle on by
// half.
static void middle_of_runs(Runs runs, float* middle) {
  sort_runs(runs);
  FOR_EACH_LANE(i, runs.width) middle[i] = 0.0f;
  for (int frame = 0; frame < runs.count; ++frame) {
    const float *last = runs[frame], *lower = runs[frame / 2], *upper = runs[(frame + 1) / 2];
    FOR_EACH_LANE(i, runs.width) {
      const float between = 0.5f * (lower[i] + upper[i]), before = middle[i];
      middle[i] = last[i] < ABSENT ? between : before;
    }
  }
}

static void inlier_mean_of_runs(Runs runs, float* mean) {
  float scratch[kRankScratch], spread[kSpanSamples], sum[kSpanSamples], kept[kSpanSamples];
  const Runs distances = {scratch, runs.count, runs.width};
  middle_of_runs(runs, mean);
  for (int frame = 0; frame < runs.count; ++frame) {
    FOR_EACH_LANE(i, runs.width) distances[frame][i] = abs(runs[frame][i] - mean[i]);
  }
  middle_of_runs(distances, spread);
  FOR_EACH_LANE(i, runs.width) sum[i] = kept[i] = 0.0f;
  for (int frame = 0; frame < runs.count; ++frame) {
    FOR_EACH_LANE(i, runs.width) {
      const float offset = runs[frame][i] - mean[i];
      const bool inlier = abs(offset) <= OUTLYING * spread[i];
      sum[i] += inlier ? offset : 0.0f;
      kept[i] += inlier ? 1.0f : 0.0f;
    }
  }
  FOR_EACH_LANE(i, runs.width) mean[i] += sum[i] / max(kept[i], 1.0f);
}

inline void set_interleaved(Call& call, const float* samples) {
  const Outputs out(call);
  FOR_EACH_LANE(i, call.count)
  out.set(i, float3(samples[3 * i], samples[3 * i + 1], samples[3 * i + 2]));
}

// Channels are ranked apart, so samples stay interleaved until the end. False leaves it to the
// shader.
template <typename Params>
inline bool rank_span(Call& call, void (*reduce)(Runs, float*)) {
  const Pixels frames = pixels_of(*call.args[0].buffer);
  const Layout layout = frames.layout;
  const auto params = uniforms_of<Params>(call);
  const int left = call.x - layout.x;
  if (layout.channels != 3 || left < 0 || left >= layout.width) return false;

  const int samples = 3 * call.count, held = 3 * (layout.width - left);
  const int most = kRankScratch / 4 / params.count & -kLanes;
  float scratch[kRankScratch], result[kSpanSamples];
  for (int first = 0, width; first < samples; first += width) {
    width = min(max(most, kLanes), samples - first);
    const Runs runs = {scratch, params.count, width};
    const int inside = clamp(held - first, 0, width);
    for (int frame = 0; frame < runs.count; ++frame) {
      const int row = nearest_held(layout, int2(0, call.y - params.top + frame * params.rows)).y;
      const int start = row * layout.stride + 3 * left + first;
      float* run = runs[frame];
      with_choice<3>(layout.depth / 16, [&](int depth) INLINED {
        Pixels known = frames;
        known.layout.depth = 8 << depth;
        INDEPENDENT for (int i = 0; i < inside; ++i) run[i] = frames_sample(known, start + i);
      });
      for (int i = inside; i < width; ++i) run[i] = 0.0f;
    }
    reduce(runs, result + first);
  }
  set_interleaved(call, result);
  return true;
}

// Codes sort as their lights do, twice as many at a time, and only the middle ones need decoding.
// False where some frame is absent, or the span does not fit.
inline bool median_of_codes(Call& call) {
  const Pixels frames = pixels_of(*call.args[0].buffer);
  const Layout layout = frames.layout;
  const auto params = uniforms_of<StackMedianParams>(call);
  const int left = call.x - layout.x, samples = 3 * call.count;
  const bool isInside = left >= 0 && left + call.count <= layout.width;
  if (layout.depth != 16 || layout.channels != 3 || !isInside) return false;
  if (params.count * samples > kRankScratch) return false;

  ushort scratch[kRankScratch];
  const RunsOf<ushort> runs = {scratch, params.count, samples};
  for (int frame = 0; frame < runs.count; ++frame) {
    const int row = nearest_held(layout, int2(0, call.y - params.top + frame * params.rows)).y;
    const ushort* codes = reinterpret_cast<const ushort*>(frames.data) + row * layout.stride;
    __builtin_memcpy(runs[frame], codes + 3 * left, samples * sizeof(ushort));
  }
  sort_runs(runs);
  const ushort *lower = runs[(runs.count - 1) / 2], *upper = runs[runs.count / 2];
  const ushort* last = runs[runs.count - 1];
  float result[kSpanSamples];
  int absent = 0;
  FOR_EACH_LANE(i, samples) {
    absent |= float(last[i]) == ABSENT_CODE;
    result[i] = 0.5f * (light_of_code(float(lower[i])) + light_of_code(float(upper[i])));
  }
  if (!absent) set_interleaved(call, result);
  return !absent;
}

void run_stack_median(Call& call);
void run_stack_sigma(Call& call);

static void tuned_stack_median(Call& call) {
  if (median_of_codes(call)) return;
  if (!rank_span<StackMedianParams>(call, middle_of_runs)) run_stack_median(call);
}

static void tuned_stack_sigma(Call& call) {
  if (!rank_span<StackSigmaParams>(call, inlier_mean_of_runs)) run_stack_sigma(call);
}
