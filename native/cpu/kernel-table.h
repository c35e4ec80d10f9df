// What the executor knows of the kernels. Each instruction set's build of them shares this header,
// so it holds plain data only: the linker would merge an inline function across those builds.

#pragma once

#include "instructions.h"

namespace tintype {

// Kernels compute a run of up to kSpan pixels of one row, always a multiple of kLanes of them.
constexpr int kSpan = 256;
constexpr int kLanes = 16;
constexpr int kMaxArguments = 8;

// In the order of BUFFER_FORMATS in src/core/kernels/layout.ts.
enum class Format { planes, pixels, table };

struct Buffer {
  void* data;
  Format format;
  int x, y, width, height;
  int channels;
  int depth;
  int stride;
};

// A span's values: one run of floats for each channel.
struct Planes {
  const float* channel[4];
};

// A kernel's argument is either values at its own pixels or a buffer to sample.
struct Operand {
  const Planes* planes;
  const Buffer* buffer;
};

struct Call {
  // A line kernel does the `count` rows from `y`, or the `count` columns from `x`, of `target`.
  int x, y, count;
  const Buffer* target;
  Operand args[kMaxArguments];
  const void* uniforms;
  int channels;
  // A kernel writes to `out`, or points `result` at runs that already hold its answer.
  float* out[4];
  Planes result;
  // For a built kernel: what to evaluate, and a run of kSpan floats for each of its own registers.
  const Instruction* instructions;
  int instruction_count;
  const int* result_registers;
  float* registers;
};

enum class Input { value, image, table, pixels };
enum class Output { value, color, rows, columns };

// The range of an integer uniform. The other words of a parameter struct are floats.
struct IntegerUniform {
  int word, min, max;
};

struct Kernel {
  const char* name;
  void (*run)(Call&);
  // The shader itself, where `run` is a hand-tuned version of it.
  void (*run_as_written)(Call&);
  // Whether each channel of its result depends only on the same channel of its values.
  bool channelwise;
  Output output;
  int max_channels;
  int input_count;
  Input inputs[kMaxArguments];
  int uniform_words;
  int integer_count;
  const IntegerUniform* integers;
};

struct InstructionSet {
  const char* name;
  const Kernel* const* kernels;
  int kernel_count;
  // A channel of `count` pixels from (x, y) with the edge repeated, in place or in `scratch`.
  const float* (*load)(const Buffer& image, int channel, int x, int y, int count, float* scratch);
  // Converts `count` pixels to a Format::pixels buffer's samples, at (x, y).
  void (*store)(const Planes& values, const Buffer& target, int x, int y, int count);
  // Runs a built kernel's program.
  void (*evaluate)(Call&);
};

}  // namespace tintype
