#include "lib/geometry.metal"
#include "lib/wander.metal"

// Light under waves gathers in a net: thin along the borders between cells, and bright where they
// meet. Each cell's point has a claim on a position that falls steeply with distance, and the
// brightness is the chance that two draws by those claims differ.

// A cell's claim, and its square. It ends short of the points beyond the nine nearest cells.
inline float2 caustics_claim(float2 at, int x, int y, constant CausticsParams& p) {
  float2 cell = floor(at) + float2(int2(x, y));
  float2 wrapped = cell - floor((cell + 0.5f) / point_of(p.cells)) * point_of(p.cells);
  float2 point = cell + 0.5f + 0.32f * wander(int2(wrapped), int(p.seed), p.phase);
  float near = max(1.0f - length_squared(point - at) * (1.0f / 1.39f), 0.0f);
  float fourth = (near * near) * (near * near);
  float claim = fourth * fourth;
  return float2(claim, claim * claim);
}

inline float2 caustics_row(float2 at, int y, constant CausticsParams& p) {
  return caustics_claim(at, -1, y, p) + caustics_claim(at, 0, y, p) + caustics_claim(at, 1, y, p);
}

// A wave with about that many crests in a cell, across and down, and a whole number in the picture.
inline float caustics_wave(float2 share, float2 crests, float laps, constant CausticsParams& p) {
  return sinpi(2.0f * (dot(share, floor(crests * point_of(p.cells) + 0.499f)) + laps * p.phase));
}

inline float caustics(int2 pixel, constant CausticsParams& p) {
  float2 share = position_of(pixel, p.pixelSize) / point_of(p.canvas);
  float2 swell = float2(caustics_wave(share, float2(0.13f, 0.47f), 3.0f, p),
                        caustics_wave(share, float2(0.41f, -0.19f), -2.0f, p));
  float2 chop = float2(caustics_wave(share, float2(-0.71f, 1.13f), -7.0f, p),
                       caustics_wave(share, float2(1.27f, 0.59f), 5.0f, p));
  float2 at = share * point_of(p.cells) + 0.17f * swell + 0.055f * chop;
  float2 claims = caustics_row(at, -1, p) + caustics_row(at, 0, p) + caustics_row(at, 1, p);
  float contested = saturate(1.0f - claims.y / max(claims.x * claims.x, 1.0e-30f));
  // A half on a border, and two thirds where three meet.
  float strand = min(1.52f * contested, 1.0f);
  float fourth = (strand * strand) * (strand * strand);
  return (0.2f * strand + 0.8f * fourth) * (0.85f + 0.15f * swell.x * chop.y);
}
