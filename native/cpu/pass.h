#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "kernel-table.h"

namespace tintype {

// A built kernel, as scalar instructions.
struct Program {
  std::vector<Instruction> instructions;
  // The register that holds each channel of the result.
  std::vector<int32_t> results;
};

struct Step {
  Kernel kernel;
  int channels;
  // An earlier step's index, or the complement of an index into the pass's inputs.
  std::vector<int32_t> args;
  std::vector<int32_t> uniforms;
  std::optional<Program> program;
};

struct BoundBuffer {
  Buffer buffer;
  size_t byte_length;
};

// Runs its steps at every pixel of the target, which receives the last one's result.
struct Pass {
  std::vector<BoundBuffer> inputs;
  std::vector<Step> steps;
  BoundBuffer target;
};

// Throws std::invalid_argument if there is none.
const Kernel& FindKernel(const InstructionSet& set, const std::string& name);

// A program's signature is whatever its step gives it: values as arguments, and floats as uniforms.
Kernel EvaluatorOf(const InstructionSet& set, const Step& step);

// Throws std::invalid_argument unless running the pass stays inside its buffers.
void Validate(const Pass& pass);

}  // namespace tintype
