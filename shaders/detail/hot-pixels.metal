#include "lib/buffers.metal"

// Draws the light to add to each pixel of a row. `mends` begins with where each row's entries
// start, and where the last row's end. An entry is a column, and its red, green and blue.
inline void hot_pixels_scatter(int row, Table mends, Target target) {
  Layout area = target.layout;
  float last = float(mends.length);
  int first = int(clamp(entry_at(mends, row), 0.0f, last));
  int end = int(clamp(entry_at(mends, row + 1), 0.0f, last));
  for (int channel = 0; channel < area.channels; ++channel) {
    int run = plane_index(area, int2(area.x, row)) + channel * area.stride;
    for (int x = 0; x < area.width; ++x) target.data[run + x] = 0.0f;
    for (int at = first; at < end; at += 4) {
      float column = entry_at(mends, at) - float(area.x);
      if (column < 0.0f || column >= float(area.width)) continue;
      target.data[run + clamp(int(column), 0, area.width - 1)] += entry_at(mends, at + 1 + channel);
    }
  }
}

inline float3 hot_pixels_mend(float3 color, float3 change) { return color + change; }
