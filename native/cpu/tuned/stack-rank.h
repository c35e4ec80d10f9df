// `stack_median` and `stack_sigma` of shaders/stack/stack-rank.metal. A sorting network does the
// same steps whatever the values, so it sorts a run of samples side by side.

#pragma once

// Floats of scratch: a whole span of a few frames, or one set of lanes of the most that there may
// be.
constexpr int kRankScratch = 1024 * kLanes;
constexpr int kSpanSamples = 3 * kSpan;

// `count` runs of `width` samples, one run for each frame.
struct Runs {
  float* data;
  int count;
  int width;

  inline float* operator[](int frame) const { return data + frame * width; }
};

// Batcher's merge exchange (Knuth, The Art of Computer Programming, algorithm 5.2.2 M).
static void sort_runs(Runs runs) {
  int top = 1;
  while (2 * top < runs.count) top *= 2;
  for (int bit = top; bit >= 1; bit /= 2) {
    for (int limit = 2 * top; limit > bit; limit /= 2) {
      const int gap = limit > top ? bit : limit - bit, wanted = limit > top ? 0 : bit;
      for (int frame = 0; frame + gap < runs.count; ++frame) {
        if ((frame & bit) != wanted) continue;
        float *low = runs[frame], *high = runs[frame + gap];
        FOR_EACH_LANE(i, runs.width) {
          const float a = low[i], b = high[i];
          low[i] = min(a, b);
          high[i] = max(a, b);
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

// Channels are ranked apart, so samples stay interleaved until the end. False leaves it to the
// shader.
template <typename Params>
inline bool rank_span(Call& call, void (*reduce)(Runs, float*)) {
  const Pixels pile = pixels_of(*call.args[0].buffer);
  const Layout layout = pile.layout;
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
        Pixels known = pile;
        known.layout.depth = 8 << depth;
        INDEPENDENT for (int i = 0; i < inside; ++i) run[i] = pile_sample(known, start + i);
      });
      for (int i = inside; i < width; ++i) run[i] = 0.0f;
    }
    reduce(runs, result + first);
  }
  const Outputs out(call);
  FOR_EACH_LANE(i, call.count)
  out.set(i, float3(result[3 * i], result[3 * i + 1], result[3 * i + 2]));
  return true;
}

void run_stack_median(Call& call);
void run_stack_sigma(Call& call);

static void tuned_stack_median(Call& call) {
  if (!rank_span<StackMedianParams>(call, middle_of_runs)) run_stack_median(call);
}

static void tuned_stack_sigma(Call& call) {
  if (!rank_span<StackSigmaParams>(call, inlier_mean_of_runs)) run_stack_sigma(call);
}
