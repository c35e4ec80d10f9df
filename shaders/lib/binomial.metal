#pragma once

#include "lib/buffers.metal"

// The filter that halves a picture. Six taps each way rather than the usual four or five: they sit
// evenly about the new pixel, and let through too little for the octaves to alias.
constant float BINOMIAL[6] = {1.0f / 32.0f,  5.0f / 32.0f, 10.0f / 32.0f,
                              10.0f / 32.0f, 5.0f / 32.0f, 1.0f / 32.0f};

constant int HALVING_TAPS = 36;

inline int2 halving_input(int2 pixel, int tap) {
  return pixel * 2 + int2(tap % 6 - 2, tap / 6 - 2);
}

inline float halving_weight(int tap) { return BINOMIAL[tap / 6] * BINOMIAL[tap % 6]; }
