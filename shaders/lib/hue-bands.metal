#pragma once

// A hue as a position among the eight bands, from 0 to 8, eased by smoothstep between each two.
// The bands are 30 degrees apart from 0 to 60 and from 240 to 300, and 60 degrees apart elsewhere.
inline float band_position(float turns) {
  float sixths = 6.0f * turns;
  float position = sixths + min(sixths, 1.0f) + saturate(sixths - 4.0f);
  float band = floor(position);
  return band + smoothstep(0.0f, 1.0f, position - band);
}

// The broken line through the bands' amounts, as a sum of ramps that level off at its corners. That
// needs no lookup by pixel, and so vectorises.
inline float band_amount(constant float* amounts, float position) {
  float amount = amounts[0];
  for (int corner = 1; corner <= 8; ++corner) {
    float before = amounts[corner % 8] - amounts[corner - 1];
    float after = corner == 8 ? 0.0f : amounts[(corner + 1) % 8] - amounts[corner % 8];
    amount += (before - after) * min(position, float(corner));
  }
  return amount;
}
