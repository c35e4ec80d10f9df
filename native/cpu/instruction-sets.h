#pragma once

#include <vector>

#include "kernel-table.h"

namespace tintype {

// The builds of the kernels that this processor can run, fastest first.
std::vector<const InstructionSet*> SupportedInstructionSets();

}  // namespace tintype
