#pragma once

// The three fixed powers that nearly every pixel goes through, at half the cost of `pow`. A float's
// bits are close to its logarithm, so scaling them guesses a root to 4%; a minimax polynomial in
// that guess's residual then corrects it to a relative error of 1e-6. `x` must be a positive,
// normal float.

// Roughly x^(-1/n).
inline float guess_inverse_root(float x, float n) {
  const float one = (127.0f - 0.043f) * 8388608.0f;
  return as_type<float>(int((one + one / n) - float(as_type<int>(x)) * (1.0f / n)));
}

inline float power_1_3(float x) {
  float z = guess_inverse_root(x, 3.0f);
  float rough = (x * z) * z;
  float d = rough * z - 1.0f;
  float square = d * d;
  return rough * ((0.999999714f - 0.66665611f * d) +
                  square * ((0.555855451f - 0.498265618f * d) + square * 0.417895349f));
}

inline float power_12_5(float x) {
  float z = guess_inverse_root(x, 5.0f);
  float root = x * z;
  float d = root * ((z * z) * (z * z)) - 1.0f;
  float square = d * d;
  float high = (0.479947046f - 0.417218274f * d) + square * (0.38234819f - 0.2975471f * d);
  return root * root * root * ((1.00000007f - 0.599994204f * d) + square * high);
}

inline float power_5_12(float x) {
  float z = guess_inverse_root(x, 12.0f);
  float rough = sqrt(x) * z;
  float d = (rough * z) * ((z * z) * (z * z)) - 1.0f;
  float square = d * d;
  float high = (0.0972066599f - 0.0703915689f * d) + square * (0.0571055274f - 0.0414634651f * d);
  return rough * ((1.0f - 0.166665578f * d) + square * high);
}
