// What a shader needs around it to compile as C++, included inside its instruction set's namespace.
// There is no system header among these, whose inline functions the linker could take from a build
// that the processor cannot run.

#pragma once

// g++ would otherwise finish one channel before it starts the next, which is a tenth slower.
#if __GNUC__ >= 12 && !defined(__clang__) && defined(__AVX2__)
#pragma GCC optimize("schedule-insns", "sched-pressure")
#endif

// clang-format off
#include "msl/metal-subset.h"
#include "lib/samples.metal"
#include "spans.h"
// clang-format on
