#include "executor.h"

#include <algorithm>
#include <array>
#include <memory>

#include "tabulate.h"
#include "thread-pool.h"

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace tintype {
namespace {

// Wide tiles, walked row by row, suit the processor's prefetcher.
constexpr int kTileWidth = 4 * kSpan;
constexpr int kTileHeight = 16;

struct alignas(64) Run : std::array<float, kSpan> {};

const Run kOpaque = [] {
  Run run;
  run.fill(1.0f);
  return run;
}();

int DivideUp(int a, int b) { return (a + b - 1) / b; }

// The tails of blurs decay into denormal floats, on which x86 can be a hundred times slower.
class DenormalsAsZero {
#if defined(__x86_64__)
 public:
  DenormalsAsZero() { _mm_setcsr(saved_ | kFlushToZero | kDenormalsAreZero); }
  ~DenormalsAsZero() { _mm_setcsr(saved_); }

 private:
  static constexpr unsigned kFlushToZero = 0x8000;
  static constexpr unsigned kDenormalsAreZero = 0x40;
  unsigned saved_ = _mm_getcsr();
#endif
};

// A value with fewer than four channels repeats its last one, and its alpha is 1.
void Widen(Planes& planes, int channels) {
  for (int c = channels; c < 3; ++c) planes.channel[c] = planes.channel[channels - 1];
  if (channels < 4) planes.channel[3] = kOpaque.data();
}

// One thread's means of running a pass. Steps hand a span to each other through a few kilobytes
// that stay in the cache, which is all that fusing them takes.
class Worker {
 public:
  Worker(const Pass& pass, const RunOptions& options)
      : pass_(pass),
        options_(options),
        runs_(new Run[4 * (pass.steps.size() + pass.inputs.size())]),
        calls_(pass.steps.size()),
        loaded_(pass.inputs.size()),
        is_loaded_(pass.inputs.size()) {
    for (size_t index = 0; index < calls_.size(); ++index) Prepare(index);
  }

  void RunSpan(int x, int y, int width) {
    const int count = DivideUp(width, kLanes) * kLanes;
    LoadInputs(x, y, count);
    const Buffer& target = pass_.target.buffer;
    Call& last = calls_.back();
    if (target.format == Format::planes) {
      float* row =
          static_cast<float*>(target.data) + (y - target.y) * target.channels * target.stride;
      for (int c = 0; c < target.channels; ++c)
        last.out[c] = row + c * target.stride + (x - target.x);
    }
    for (size_t index = 0; index < calls_.size(); ++index) RunStep(index, x, y, count);

    if (target.format == Format::pixels) {
      return options_.instruction_set->store(last.result, target, x, y, width);
    }
    for (int c = 0; c < target.channels; ++c) {
      const float* result = last.result.channel[c];
      if (result != last.out[c]) std::copy_n(result, count, last.out[c]);
    }
  }

  void RunLines(int x, int y, int count) { RunStep(0, x, y, count); }

 private:
  float* Scratch(size_t slot, int channel) { return runs_[4 * slot + channel].data(); }

  void Prepare(size_t index) {
    const Step& step = pass_.steps[index];
    Call& call = calls_[index];
    call.target = &pass_.target.buffer;
    call.uniforms = step.uniforms.data();
    call.channels = step.channels;
    for (int c = 0; c < 4; ++c) call.out[c] = Scratch(index, c);
    if (step.program) PrepareProgram(*step.program, call);
    for (size_t i = 0; i < step.args.size(); ++i) {
      const int arg = step.args[i];
      if (arg >= 0) {
        call.args[i] = {&calls_[arg].result, nullptr};
      } else {
        call.args[i] = {&loaded_[~arg], &pass_.inputs[~arg].buffer};
        if (step.kernel.inputs[i] == Input::value) is_loaded_[~arg] = true;
      }
    }
  }

  void PrepareProgram(const Program& program, Call& call) {
    int last = kArgumentRegisters;
    for (const Instruction& instruction : program.instructions) {
      last = std::max(last, instruction.target);
    }
    call.instructions = program.instructions.data();
    call.instruction_count = program.instructions.size();
    call.result_registers = program.results.data();
    call.registers = registers_.emplace_back(new Run[last + 1 - kArgumentRegisters])[0].data();
  }

  void LoadInputs(int x, int y, int count) {
    for (size_t index = 0; index < loaded_.size(); ++index) {
      if (!is_loaded_[index]) continue;
      const Buffer& image = pass_.inputs[index].buffer;
      for (int c = 0; c < image.channels; ++c) {
        float* scratch = Scratch(calls_.size() + index, c);
        loaded_[index].channel[c] = options_.instruction_set->load(image, c, x, y, count, scratch);
      }
      Widen(loaded_[index], image.channels);
    }
  }

  void RunStep(size_t index, int x, int y, int count) {
    const Kernel& kernel = pass_.steps[index].kernel;
    Call& call = calls_[index];
    call.x = x;
    call.y = y;
    call.count = count;
    std::copy_n(call.out, 4, call.result.channel);
    if (kernel.output == Output::color) call.result.channel[3] = call.args[0].planes->channel[3];
    (options_.as_written ? kernel.run_as_written : kernel.run)(call);
    Widen(call.result, call.channels);
  }

  const Pass& pass_;
  const RunOptions& options_;
  std::unique_ptr<Run[]> runs_;
  std::vector<std::unique_ptr<Run[]>> registers_;
  std::vector<Call> calls_;
  std::vector<Planes> loaded_;
  std::vector<bool> is_loaded_;
};

void RunTiles(const Pass& pass, const RunOptions& options) {
  ThreadPool& pool = ThreadPool::Shared();
  std::vector<Worker> workers;
  workers.reserve(pool.size());
  for (int thread = 0; thread < pool.size(); ++thread) workers.emplace_back(pass, options);

  const Buffer& target = pass.target.buffer;
  const Output output = pass.steps.back().kernel.output;
  const int tile_width = output == Output::rows      ? target.width
                         : output == Output::columns ? kSpan
                                                     : kTileWidth;
  const int tile_height = output == Output::columns ? target.height : kTileHeight;
  const int across = DivideUp(target.width, tile_width);

  pool.Run(across * DivideUp(target.height, tile_height), [&](int tile, int thread) {
    [[maybe_unused]] DenormalsAsZero denormals;
    const int left = target.x + tile % across * tile_width;
    const int top = target.y + tile / across * tile_height;
    const int right = std::min(left + tile_width, target.x + target.width);
    const int bottom = std::min(top + tile_height, target.y + target.height);
    Worker& worker = workers[thread];
    if (output == Output::rows) return worker.RunLines(left, top, bottom - top);
    if (output == Output::columns) return worker.RunLines(left, top, right - left);
    for (int y = top; y < bottom; ++y) {
      for (int x = left; x < right; x += kSpan) worker.RunSpan(x, y, std::min(kSpan, right - x));
    }
  });
}

}  // namespace

void Execute(const Pass& pass, const RunOptions& options) {
  const auto run = [&](const Pass& each) { RunTiles(each, options); };
  run(options.as_written ? pass : Tabulated(pass, run).pass());
}

}  // namespace tintype
