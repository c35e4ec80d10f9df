#include "lib/buffers.metal"
#include "lib/color.metal"
#include "lib/triple.metal"

// Where a colour falls in a table: the entry at or before it, and how far on towards the next.
struct LookupCell {
  int3 first;
  float3 fraction;
};

inline LookupCell lookup_cell(float3 color, constant float* start, constant float* scale,
                              int size) {
  float3 position = saturate((color - triple_of(start)) * triple_of(scale)) * float(size - 1);
  int3 first = min(int3(position), size - 2);
  return LookupCell{first, position - float3(first)};
}

inline float curve_between(Table entries, int index, float fraction) {
  return mix(entry_at(entries, index), entry_at(entries, index + 3), fraction);
}

inline float3 lookup_curves(float3 color, Table entries, constant LookupCurvesParams& p) {
  LookupCell cell = lookup_cell(color, p.start, p.scale, p.size);
  return float3(curve_between(entries, 3 * cell.first.x, cell.fraction.x),
                curve_between(entries, 3 * cell.first.y + 1, cell.fraction.y),
                curve_between(entries, 3 * cell.first.z + 2, cell.fraction.z));
}

inline float3 cube_entry(Table entries, int index) {
  return float3(entry_at(entries, index), entry_at(entries, index + 1),
                entry_at(entries, index + 2));
}

// Tetrahedral interpolation walks from a cell's darkest corner to its lightest, one axis at a time,
// starting with the axis that the colour is furthest along. Greys touch only the grey corners.
inline float3 lookup_cube(float3 color, Table entries, constant LookupCubeParams& p) {
  LookupCell cell = lookup_cell(color, p.start, p.scale, p.size);
  float3 t = cell.fraction;
  float most = largest_of(t);
  float least = smallest_of(t);
  float middle = t.r + t.g + t.b - most - least;

  int red = 3;
  int green = red * p.size;
  int blue = green * p.size;
  int darkest = cell.first.x * red + cell.first.y * green + cell.first.z * blue;
  int lightest = darkest + red + green + blue;
  int firstStep = t.r == most ? red : t.g == most ? green : blue;
  int lastStep = t.b == least ? blue : t.g == least ? green : red;
  return (1.0f - most) * cube_entry(entries, darkest) +
         (most - middle) * cube_entry(entries, darkest + firstStep) +
         (middle - least) * cube_entry(entries, lightest - lastStep) +
         least * cube_entry(entries, lightest);
}

// Adds back what lay beyond the colours that a table covers.
inline float3 lookup_remainder(float3 result, float3 color, constant LookupRemainderParams& p) {
  return result + (color - clamp(color, triple_of(p.low), triple_of(p.high)));
}

inline float3 lookup_grey(float3 encoded) { return float3(luma(encoded)); }
