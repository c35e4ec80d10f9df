#pragma once

#include "pass.h"

namespace tintype {

struct RunOptions {
  const InstructionSet* instruction_set;
  // Runs every shader as it is written, in place of any hand-tuned version.
  bool as_written;
};

// Runs a validated pass on all cores, and returns when it is done.
void Execute(const Pass& pass, const RunOptions& options);

}  // namespace tintype
