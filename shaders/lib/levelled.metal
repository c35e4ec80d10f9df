#pragma once

// A sensor's noise grows as the square root of the light, above a floor, so it is about level along
// this curve. Unlike the sRGB curve it is nearly straight through the noise round black, whose mean
// it therefore keeps. Mid-grey is near where sRGB puts it.

constant float LEVELLED_GAIN = 1.4f;
constant float LEVELLED_FLOOR = 0.02f;

inline float levelled(float light) {
  return LEVELLED_GAIN * light / (sqrt(abs(light) + LEVELLED_FLOOR) + sqrt(LEVELLED_FLOOR));
}

inline float unlevelled(float level) {
  float root = level * (1.0f / LEVELLED_GAIN);
  return root * (abs(root) + 2.0f * sqrt(LEVELLED_FLOOR));
}
