#include "lib/buffers.metal"
#include "lib/geometry.metal"

// Lengths are in long edges of the picture. `packStrokes` writes the table.
struct Stroke {
  // The box that it can touch.
  float2 least;
  float2 most;
  // The distances from its path at which it starts to fade, and is gone.
  float solid;
  float reach;
  float flow;
  float ink;
  // Where its points start and end in the table.
  int first;
  int end;
};

inline float2 pair_at(Table table, int index) {
  return float2(entry_at(table, index), entry_at(table, index + 1));
}

// The fade is at least a pixel wide, so that a hard brush has no jagged edge.
inline Stroke stroke_at(Table table, int index, float pixelSize) {
  float middle = entry_at(table, index + 4);
  float fade = max(entry_at(table, index + 5), pixelSize);
  float reach = middle + 0.5f * fade;
  int first = index + 9;
  int points = int(clamp(entry_at(table, index + 8), 0.0f, float(table.length)));
  return Stroke{pair_at(table, index) - reach,
                pair_at(table, index + 2) + reach,
                reach - fade,
                reach,
                entry_at(table, index + 6),
                entry_at(table, index + 7),
                first,
                min(first + 2 * points, table.length)};
}

inline float squared_distance_to_segment(float2 at, float2 from, float2 to) {
  float2 segment = to - from;
  float along = dot(at - from, segment) / max(length_squared(segment), 1.0e-20f);
  return length_squared(at - from - saturate(along) * segment);
}

// Only the nearest part of the path counts, so a stroke is even however slowly it was drawn.
inline float painted(float before, Stroke stroke, float nearestSquared) {
  float covered = 1.0f - smoothstep(stroke.solid, stroke.reach, sqrt(nearestSquared));
  return mix(before, stroke.ink, stroke.flow * covered);
}

inline float brush_mask(float before, int2 pixel, Table strokes, constant BrushMaskParams& p) {
  float2 at = position_of(pixel, p.pixelSize);
  float mask = before;
  int next = 0;
  for (int index = 0; index < p.count; ++index) {
    Stroke stroke = stroke_at(strokes, next, p.pixelSize[0]);
    next = stroke.end;
    float2 outside = max(stroke.least - at, at - stroke.most);
    if (max(outside.x, outside.y) > 0.0f) continue;
    float nearest = 4.0f * stroke.reach * stroke.reach;
    for (int from = stroke.first; from + 2 < stroke.end; from += 2) {
      float2 to = pair_at(strokes, from + 2);
      nearest = min(nearest, squared_distance_to_segment(at, pair_at(strokes, from), to));
    }
    mask = painted(mask, stroke, nearest);
  }
  return mask;
}
