// Lets C++ compile the part of Metal Shading Language that `shaders/` uses. It offers nothing that
// `metal_stdlib` lacks.
//
// Include it inside a namespace, after any system header: it includes none itself, and its names
// and macros would collide with theirs.

#pragma once

// A loop vectorises only if every call in it is inlined, whatever the compiler thinks of its size.
#define inline inline __attribute__((always_inline))

// clang-format off
#include "vectors.h"
#include "scalar-math.h"
#include "vector-math.h"
// clang-format on

// One memory holds everything here. A check with real address spaces defines these itself.
#ifndef device
#define device
#define thread
#define constant const
#endif
