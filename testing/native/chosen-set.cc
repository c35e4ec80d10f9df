// Takes the place of instruction-sets.cc in a build of one instruction set.

#include "instruction-sets.h"

namespace tintype {

namespace chosen {
extern const InstructionSet kInstructionSet;
}

std::vector<const InstructionSet*> SupportedInstructionSets() { return {&chosen::kInstructionSet}; }

}  // namespace tintype
