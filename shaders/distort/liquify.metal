#include "lib/interpolate.metal"

// A straight run of dabs, in full-size pixels. `packPushes` writes the table.
struct DabRun {
  float2 last;
  float2 stride;
  int dabs;
  float radius;
  // How much each dab pushes, and how much it erases, at its middle.
  float pushing;
  float fading;
};

inline DabRun dab_run_at(Table runs, int index) {
  int first = 8 * index;
  return DabRun{float2(entry_at(runs, first), entry_at(runs, first + 1)),
                float2(entry_at(runs, first + 2), entry_at(runs, first + 3)),
                int(clamp(entry_at(runs, first + 4), 0.0f, 16.0f)),
                entry_at(runs, first + 5),
                entry_at(runs, first + 6),
                entry_at(runs, first + 7)};
}

inline bool misses_box(DabRun run, float2 least, float2 most) {
  float2 first = run.last - float(run.dabs) * run.stride;
  float2 gap = max(min(first, run.last) - most, least - max(first, run.last));
  return max(gap.x, gap.y) > run.radius;
}

// A pixel being followed back through the dabs, to where it was before them.
struct Trace {
  float2 at;
  // The way that it has come, less what was erased afterwards.
  float2 offset;
  // The part of earlier pushes that later erasing has left.
  float kept;
};

inline Trace before_dab(Trace trace, DabRun run, int dab) {
  float away = distance(trace.at, run.last - float(dab) * run.stride);
  float share = 1.0f - smoothstep(0.0f, run.radius, away);
  float2 moved = run.stride * (run.pushing * share);
  return Trace{trace.at - moved, trace.offset - moved * trace.kept,
               trace.kept * (1.0f - run.fading * share)};
}

inline float2 field_at(Image field, float2 at, constant float* pixelSize) {
  float4 entry = bilinear_at(field, at, pixelSize);
  return float2(entry.x, entry.y);
}

inline float2 liquify_field(int2 pixel, Image before, Table runs, constant LiquifyFieldParams& p) {
  Trace trace = Trace{position_of(pixel, p.pixelSize), float2(0.0f), 1.0f};
  for (int index = 0; index < p.count; ++index) {
    DabRun run = dab_run_at(runs, index);
    if (misses_box(run, trace.at, trace.at)) continue;
    for (int dab = 0; dab < run.dabs; ++dab) trace = before_dab(trace, run, dab);
  }
  return trace.offset + trace.kept * field_at(before, trace.at, p.pixelSize);
}

inline float2 liquify(float2 at, Image field, constant LiquifyParams& p) {
  return at + p.amount * field_at(field, at, p.pixelSize);
}
