#include "lib/buffers.metal"
#include "lib/stacking.metal"

// The modes that need every frame's value at a pixel. `frames` holds the same `rows` rows, from
// `top`, of each frame in turn.

// Three standard deviations of normal noise, in median absolute deviations.
constant float OUTLYING = 4.4478f;

inline float frames_sample(Pixels frames, int index) {
  if (frames.layout.depth == 32) return reinterpret_cast<device const float*>(frames.data)[index];
  if (frames.layout.depth == 8) return light_of_code(257.0f * float(frames.data[index]));
  return light_of_code(float(reinterpret_cast<device const ushort*>(frames.data)[index]));
}

// One channel of one pixel, down through the frames.
struct Core {
  Pixels frames;
  int2 pixel;
  int channel;
  int rows;
  int count;
};

inline float light_in(Core core, int frame) {
  Layout layout = core.frames.layout;
  int2 held = nearest_held(layout, core.pixel + int2(0, frame * core.rows));
  int channel = min(core.channel, layout.channels - 1);
  return frames_sample(core.frames, held.y * layout.stride + held.x * layout.channels + channel);
}

// The value that would be at `rank` if they were sorted: of the lights, or of their distances from
// `centre`. It halves a range whose ends are always values, so it needs no memory (Torben
// Mogensen).
inline float ranked(Core core, int rank, bool distances, float centre) {
  float low = -ABSENT;
  float high = ABSENT;
  for (int round = 0; round <= core.count + 1 && low < high; ++round) {
    float middle = 0.5f * low + 0.5f * high;
    float pivot = middle < high ? middle : low;
    float below = low;
    float above = high;
    int passed = 0;
    for (int frame = 0; frame < core.count; ++frame) {
      float light = light_in(core, frame);
      float value = distances ? abs(light - centre) : light;
      passed += value <= pivot ? 1 : 0;
      below = value <= pivot ? max(below, value) : below;
      above = value > pivot ? min(above, value) : above;
    }
    high = passed > rank ? below : high;
    low = passed > rank ? low : above;
  }
  return low;
}

inline float middle_of(Core core, bool distances, float centre) {
  int present = 0;
  for (int frame = 0; frame < core.count; ++frame)
    present += light_in(core, frame) < ABSENT ? 1 : 0;
  if (present == 0) return 0.0f;
  float upper = ranked(core, present / 2, distances, centre);
  if (present % 2 == 1) return upper;
  return 0.5f * (ranked(core, present / 2 - 1, distances, centre) + upper);
}

inline float mean_of_inliers(Core core) {
  float median = middle_of(core, false, 0.0f);
  float limit = OUTLYING * middle_of(core, true, median);
  float sum = 0.0f;
  float kept = 0.0f;
  for (int frame = 0; frame < core.count; ++frame) {
    float offset = light_in(core, frame) - median;
    sum += abs(offset) <= limit ? offset : 0.0f;
    kept += abs(offset) <= limit ? 1.0f : 0.0f;
  }
  return median + sum / max(kept, 1.0f);
}

inline float3 stack_median(int2 pixel, Pixels frames, constant StackMedianParams& p) {
  int2 at = pixel - int2(0, p.top);
  return float3(middle_of(Core{frames, at, 0, p.rows, p.count}, false, 0.0f),
                middle_of(Core{frames, at, 1, p.rows, p.count}, false, 0.0f),
                middle_of(Core{frames, at, 2, p.rows, p.count}, false, 0.0f));
}

inline float3 stack_sigma(int2 pixel, Pixels frames, constant StackSigmaParams& p) {
  int2 at = pixel - int2(0, p.top);
  return float3(mean_of_inliers(Core{frames, at, 0, p.rows, p.count}),
                mean_of_inliers(Core{frames, at, 1, p.rows, p.count}),
                mean_of_inliers(Core{frames, at, 2, p.rows, p.count}));
}
