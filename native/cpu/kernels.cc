// Lists one instruction set's kernels. binding.gyp builds this file and every shader once for each
// set, and TINTYPE_ISA gives each build a namespace of its own.

#include "kernel-table.h"

#define STRINGIFY(name) #name
#define NAME_OF(name) STRINGIFY(name)

namespace tintype::TINTYPE_ISA {

#include "evaluate.h"
#include "generated/kernel-list.h"
#include "prelude.h"
#include "store.h"

extern const InstructionSet kInstructionSet;
const InstructionSet kInstructionSet = {
    NAME_OF(TINTYPE_ISA), kKernels, sizeof kKernels / sizeof kKernels[0], load, store, evaluate};

}  // namespace tintype::TINTYPE_ISA
