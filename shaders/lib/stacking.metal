#pragma once

// A stack's frames and its result are kept as 16-bit codes where that loses nothing that matters.
// A code is the signed square root of linear light, so it spans -1 to 9 and is finest near black.

constant float CODES_PER_ROOT = 16384.0f;

// What is kept where a frame does not reach. Either is above all light, and so sorts last.
constant float ABSENT_CODE = 65535.0f;
constant float ABSENT = 1.0e30f;

inline float code_of_light(float light) {
  float root = copysign(sqrt(abs(light)), light);
  return clamp((root + 1.0f) * CODES_PER_ROOT, 0.0f, ABSENT_CODE - 1.0f);
}

inline float light_of_code(float code) {
  float root = code * (1.0f / CODES_PER_ROOT) - 1.0f;
  return code == ABSENT_CODE ? ABSENT : root * abs(root);
}
