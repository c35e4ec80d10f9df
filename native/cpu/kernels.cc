// Every shader, compiled as C++. binding.gyp builds this file once for each instruction set, and
// TINTYPE_ISA gives each build a namespace of its own. It includes no system header, whose inline
// functions the linker could take from a build that the processor cannot run.

#include "kernel-table.h"

#define STRINGIFY(name) #name
#define NAME_OF(name) STRINGIFY(name)

namespace tintype::TINTYPE_ISA {

// clang-format off
#include "msl/metal-subset.h"
#include "generated/shaders.h"
#include "lib/samples.metal"
#include "spans.h"
#include "store.h"
#include "generated/entry-points.h"
// clang-format on

extern const InstructionSet kInstructionSet;
const InstructionSet kInstructionSet = {NAME_OF(TINTYPE_ISA), kKernels,
                                        sizeof kKernels / sizeof kKernels[0], load, store};

}  // namespace tintype::TINTYPE_ISA
