#include "instruction-sets.h"

namespace tintype {

#define DECLARE_BUILD(name)                    \
  namespace name {                             \
  extern const InstructionSet kInstructionSet; \
  }

#if defined(__x86_64__)

DECLARE_BUILD(baseline)
DECLARE_BUILD(avx2)
DECLARE_BUILD(avx512)

// The features asked for here are the ones that binding.gyp turns on for each build.
std::vector<const InstructionSet*> SupportedInstructionSets() {
  const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  std::vector<const InstructionSet*> sets;
#ifdef TINTYPE_AVX512
  const bool has_avx512 = has_avx2 && __builtin_cpu_supports("avx512f") &&
                          __builtin_cpu_supports("avx512vl") &&
                          __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq");
  if (has_avx512) sets.push_back(&avx512::kInstructionSet);
#endif
  if (has_avx2) sets.push_back(&avx2::kInstructionSet);
  sets.push_back(&baseline::kInstructionSet);
  return sets;
}

#else

DECLARE_BUILD(neon)

// Every arm64 processor has NEON.
std::vector<const InstructionSet*> SupportedInstructionSets() { return {&neon::kInstructionSet}; }

#endif

}  // namespace tintype
