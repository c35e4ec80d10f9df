#include "pass.h"

#include <algorithm>
#include <bitset>
#include <cstdlib>
#include <limits>
#include <stdexcept>
#include <string>

namespace tintype {
namespace {

// Small enough that a kernel can double a coordinate, and add to it, within an int.
constexpr int kMaxCoordinate = 1 << 25;
constexpr size_t kMaxSteps = 256;
constexpr size_t kMaxInputs = 64;
constexpr size_t kMaxInstructions = 4096;

void Require(bool condition, const char* expectation) {
  if (!condition) throw std::invalid_argument(std::string("Invalid pass: ") + expectation + ".");
}

bool Within(int64_t value, int64_t min, int64_t max) { return value >= min && value <= max; }

bool IsFinite(int32_t bits) { return (bits & 0x7f800000) != 0x7f800000; }

void ValidateBuffer(const BoundBuffer& bound) {
  const Buffer& b = bound.buffer;
  Require(Within(b.x, -kMaxCoordinate, kMaxCoordinate) && Within(b.width, 1, kMaxCoordinate) &&
              Within(b.y, -kMaxCoordinate, kMaxCoordinate) && Within(b.height, 1, kMaxCoordinate),
          "a buffer's rectangle is empty or out of range");
  Require(Within(b.channels, 1, 4), "a buffer has one to four channels");
  const bool integers = b.format == Format::pixels && (b.depth == 8 || b.depth == 16);
  Require(integers || b.depth == 32, "a buffer's depth does not suit its format");

  const bool planar = b.format == Format::planes;
  const int64_t run = planar ? (b.width + kLanes - 1) & -kLanes : int64_t{b.width} * b.channels;
  Require(b.stride >= run, "a buffer's stride is shorter than its rows");
  const int64_t samples = int64_t{b.stride} * b.height * (planar ? b.channels : 1);
  Require(samples <= std::numeric_limits<int>::max(), "a buffer has too many samples to index");
  const size_t sample_bytes = b.depth / 8;
  Require(samples * sample_bytes <= bound.byte_length, "a buffer is smaller than its layout");
  Require(reinterpret_cast<uintptr_t>(b.data) % sample_bytes == 0, "a buffer is misaligned");
}

bool Overlap(const BoundBuffer& a, const BoundBuffer& b) {
  const auto a_start = reinterpret_cast<uintptr_t>(a.buffer.data);
  const auto b_start = reinterpret_cast<uintptr_t>(b.buffer.data);
  return a_start < b_start + b.byte_length && b_start < a_start + a.byte_length;
}

Format FormatFor(Input input) {
  if (input == Input::table) return Format::table;
  return input == Input::pixels ? Format::pixels : Format::planes;
}

void ValidateUniforms(const Step& step) {
  const Kernel& kernel = step.kernel;
  Require(std::ssize(step.uniforms) == kernel.uniform_words, "uniforms are the wrong size");
  std::vector<int32_t> floats = step.uniforms;
  for (int i = 0; i < kernel.integer_count; ++i) {
    const IntegerUniform& integer = kernel.integers[i];
    Require(Within(step.uniforms[integer.word], integer.min, integer.max),
            "an integer uniform is out of range");
    floats[integer.word] = 0;
  }
  for (int32_t bits : floats) Require(IsFinite(bits), "a uniform is not finite");
}

// There are no jumps, so one walk through a program meets all that it can do.
void ValidateProgram(const Step& step, const Program& program) {
  Require(program.instructions.size() <= kMaxInstructions, "a program is too long");
  Require(4 * step.args.size() <= kArgumentRegisters, "a program has too many arguments");
  std::bitset<kMaxRegisters> written;
  for (size_t i = 0; i < 4 * step.args.size(); ++i) written.set(i);
  const auto require_written = [&](int index) {
    Require(Within(index, 0, kMaxRegisters - 1) && written[index],
            "a program reads a register that nothing has written");
  };

  for (const auto& [opcode, target, operands] : program.instructions) {
    Require(Within(int(opcode), 0, std::ssize(kOperandCounts) - 1), "an opcode is unknown");
    for (int i = 0; i < kOperandCounts[int(opcode)]; ++i) require_written(operands[i]);
    Require(opcode != Opcode::literal || IsFinite(operands[0]), "a literal is not finite");
    Require(opcode != Opcode::uniform || Within(operands[0], 0, std::ssize(step.uniforms) - 1),
            "a program reads a uniform that is not there");
    Require(Within(target, kArgumentRegisters, kMaxRegisters - 1),
            "a program writes to a register that is not its own");
    written.set(target);
  }
  Require(std::ssize(program.results) >= step.channels, "a program leaves out a channel");
  for (int32_t result : program.results) require_written(result);
}

void ValidateStep(const Pass& pass, int index) {
  const Step& step = pass.steps[index];
  const Kernel& kernel = step.kernel;
  const bool line = kernel.output == Output::rows || kernel.output == Output::columns;
  Require(!line || (pass.steps.size() == 1 && pass.target.buffer.format == Format::planes),
          "a line kernel is alone in its pass, and writes planes");
  Require(Within(step.channels, 1, kernel.max_channels), "a step has too many or no channels");
  if (step.program) ValidateProgram(step, *step.program);
  Require(std::ssize(step.args) == kernel.input_count, "a step has the wrong number of arguments");
  for (int i = 0; i < kernel.input_count; ++i) {
    const int32_t arg = step.args[i];
    const bool value = kernel.inputs[i] == Input::value;
    if (arg >= 0) {
      Require(value && arg < index, "only a value comes from a step, and from an earlier one");
    } else {
      Require(~arg < std::ssize(pass.inputs), "an argument names an input that is not there");
      Require(pass.inputs[~arg].buffer.format == FormatFor(kernel.inputs[i]),
              "an input has the wrong format for its argument");
    }
  }
  ValidateUniforms(step);
}

}  // namespace

const Kernel& FindKernel(const InstructionSet& set, const std::string& name) {
  for (int i = 0; i < set.kernel_count; ++i) {
    if (name == set.kernels[i]->name) return *set.kernels[i];
  }
  throw std::invalid_argument("Invalid pass: this build has no kernel " + name + ".");
}

Kernel EvaluatorOf(const InstructionSet& set, const Step& step) {
  Kernel kernel{};
  kernel.name = "evaluate";
  kernel.run = kernel.run_as_written = set.evaluate;
  kernel.output = Output::value;
  kernel.max_channels = 4;
  kernel.input_count = step.args.size();
  std::fill_n(kernel.inputs, kMaxArguments, Input::value);
  kernel.uniform_words = step.uniforms.size();
  return kernel;
}

void Validate(const Pass& pass) {
  Require(Within(pass.steps.size(), 1, kMaxSteps), "there are too many or no steps");
  Require(pass.inputs.size() <= kMaxInputs, "there are too many inputs");
  ValidateBuffer(pass.target);
  for (const BoundBuffer& input : pass.inputs) {
    ValidateBuffer(input);
    Require(!Overlap(input, pass.target), "the target is also an input");
  }
  for (int i = 0; i < std::ssize(pass.steps); ++i) ValidateStep(pass, i);

  const Buffer& target = pass.target.buffer;
  const bool planes =
      target.format == Format::planes && target.channels == pass.steps.back().channels;
  const bool pixels = target.format == Format::pixels && target.channels >= 3;
  Require(planes || pixels, "the target cannot hold the last step's result");
}

}  // namespace tintype
