#pragma once

#include "lib/color.metal"

// Light below this is noise, whose logarithm would look like edges.
constant float DARKEST_STOPS = -10.0f;
constant float DARKEST_LIGHT = 1.0f / 1024.0f;

// Surfaces are told apart up to here, which is as far as a RAW file's highlights reach.
constant float BRIGHTEST_STOPS = 3.125f;

// Brightness, in stops from white.
inline float stops_of(float3 color) { return log2(max(luma(color), 0.0f) + DARKEST_LIGHT); }
