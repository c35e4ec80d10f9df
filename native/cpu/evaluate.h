// Runs a built kernel with no compiler: each instruction is one vectorised loop over the span, so
// choosing the next costs little beside it. `Validate` has checked every index.

#pragma once

// clang-format off
#include "prelude.h"
#include "builder/maths.metal"
// clang-format on

inline float* own_register(const Call& call, int index) {
  return call.registers + (index - kArgumentRegisters) * kSpan;
}

inline const float* register_of(const Call& call, int index) {
  if (index >= kArgumentRegisters) return own_register(call, index);
  return call.args[index / 4].planes->channel[index % 4];
}

template <int OperandCount, typename Function>
inline void apply(const Call& call, const Instruction& instruction, Function function) {
  const float* runs[3] = {};
  for (int n = 0; n < OperandCount; ++n) runs[n] = register_of(call, instruction.operands[n]);
  const auto [a, b, c] = runs;
  float* out = own_register(call, instruction.target);
  FOR_EACH_LANE(i, call.count) {
    out[i] = function(OperandCount > 0 ? a[i] : 0.0f, OperandCount > 1 ? b[i] : 0.0f,
                      OperandCount > 2 ? c[i] : 0.0f);
  }
}

static void evaluate(Call& call) {
  const auto* uniforms = static_cast<const float*>(call.uniforms);
  for (int index = 0; index < call.instruction_count; ++index) {
    const Instruction instruction = call.instructions[index];
    const auto& operands = instruction.operands;
    switch (instruction.opcode) {
#define X(name, operand_count, result)                                               \
  case Opcode::name:                                                                 \
    apply<operand_count>(call, instruction,                                          \
                         [&](float a, float b, float c) INLINED { return result; }); \
    break;
      TINTYPE_INSTRUCTIONS(X)
#undef X
    }
  }
  for (int channel = 0; channel < call.channels; ++channel) {
    call.result.channel[channel] = register_of(call, call.result_registers[channel]);
  }
}
