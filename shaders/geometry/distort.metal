#include "lib/interpolate.metal"

inline float2 distort_start(int2 pixel, constant DistortStartParams& p) {
  return position_of(pixel, p.pixelSize);
}

inline float2 distort_affine(float2 at, constant DistortAffineParams& p) {
  return float2(p.map[0] * at.x + (p.map[2] * at.y + p.map[4]),
                p.map[1] * at.x + (p.map[3] * at.y + p.map[5]));
}

inline float2 distort_hold(float2 at, constant DistortHoldParams& p) {
  return clamp(at, float2(0.0f), point_of(p.size));
}

// How far a position is inside the outline that it is least far inside; negative beyond one.
inline float distort_depth(float2 at, float least, constant DistortDepthParams& p) {
  float2 inside = min(at, point_of(p.size) - at);
  float depth = max(min(inside.x, inside.y), -1.0e9f);
  return p.first ? depth : min(depth, least);
}

inline float3 distort_with_depth(float2 at, float depth) { return float3(at.x, at.y, depth); }

// The depth over its slope is the distance to the outline in pixels of the result.
inline float4 distort_cut_out(float4 color, int2 pixel, Image map) {
  float2 slope =
      0.5f * float2(pixel_at(map, pixel + int2(1, 0)).z - pixel_at(map, pixel - int2(1, 0)).z,
                    pixel_at(map, pixel + int2(0, 1)).z - pixel_at(map, pixel - int2(0, 1)).z);
  return color * saturate(0.5f + pixel_at(map, pixel).z / max(length(slope), 1.0e-6f));
}

// The radius that is averaged over, in pixels of the result, and its limit in pixels of the input.
constant float SPREAD = 1.3f;
constant float WIDEST = 24.0f;

// The ellipse of the input that a pixel of the result covers, after Greene and Heckbert (1986).
struct Ellipse {
  // Counted in pixel indices.
  float2 center;
  // Half the box round it.
  float2 reach;
  // An offset (x, y) is on its rim where xx x^2 + xy x y + yy y^2 is 1.
  float xx;
  float xy;
  float yy;
  // 0 where it is small enough to interpolate, rising to 1 where it must be averaged.
  float squeeze;
};

// The step from one pixel's position to the next. Leaning to the shorter of the two keeps a jump
// in the map, such as the seam between two tiles, from passing for a squeeze.
inline float2 stride_between(float2 before, float2 at, float2 after) {
  float behind = length_squared(at - before);
  float ahead = length_squared(after - at);
  float share = behind / max(behind + ahead, 1.0e-12f);
  return (after - at) * share + (at - before) * (1.0f - share);
}

inline Ellipse ellipse_of(float2 at, float2 left, float2 right, float2 above, float2 below,
                          float2 pixelSize) {
  float2 across = stride_between(left, at, right) / pixelSize;
  float2 down = stride_between(above, at, below) / pixelSize;
  // J J^T is `mean` times the identity, plus a traceless part whose eigenvalues are +-`split`.
  float2 diagonal = across * across + down * down;
  float mean = 0.5f * (diagonal.x + diagonal.y);
  float2 traceless = float2(diagonal.x - mean, across.x * across.y + down.x * down.y);
  float split = length(traceless);
  float major = clamp(SPREAD * SPREAD * (mean + split), SPREAD * SPREAD, WIDEST * WIDEST);
  float minor = clamp(SPREAD * SPREAD * (mean - split), SPREAD * SPREAD, WIDEST * WIDEST);
  float2 held = traceless * (0.5f * (major - minor) / max(split, 1.0e-12f));
  float2 squares = 0.5f * (major + minor) + float2(held.x, -held.x);
  float inverse = 1.0f / (major * minor);
  return Ellipse{at / pixelSize - 0.5f, sqrt(squares),
                 squares.y * inverse,   -2.0f * held.y * inverse,
                 squares.x * inverse,   smoothstep(1.15f * SPREAD, 1.6f * SPREAD, sqrt(major))};
}

inline float ellipse_weight(Ellipse ellipse, float x, float y) {
  float left = max(1.0f - ((ellipse.xx * x + ellipse.xy * y) * x + ellipse.yy * y * y), 0.0f);
  return left * left;
}

inline int2 ellipse_first(Ellipse ellipse) { return int2(ceil(ellipse.center - ellipse.reach)); }

// Bounded whatever the map holds, so that no warp can make the loops over it run long.
inline int2 ellipse_size(Ellipse ellipse) {
  float2 size = floor(ellipse.center + ellipse.reach) - ceil(ellipse.center - ellipse.reach);
  return clamp(int2(size), 0, 2 * int(WIDEST)) + 1;
}

inline float4 ellipse_mean(Image image, Ellipse ellipse) {
  int2 first = ellipse_first(ellipse);
  int2 size = ellipse_size(ellipse);
  float4 sum = float4(0.0f);
  float total = 0.0f;
  for (int row = 0; row < size.y; ++row) {
    for (int column = 0; column < size.x; ++column) {
      int2 pixel = first + int2(column, row);
      float2 offset = float2(pixel) - ellipse.center;
      float weight = ellipse_weight(ellipse, offset.x, offset.y);
      sum += weight * pixel_at(image, pixel);
      total += weight;
    }
  }
  return sum / max(total, 1.0e-6f);
}

inline float2 mapped_at(Image map, int2 pixel) {
  float4 entry = pixel_at(map, pixel);
  return float2(entry.x, entry.y);
}

inline float4 distort_sample(int2 pixel, Image image, Image map, constant DistortSampleParams& p) {
  Ellipse ellipse =
      ellipse_of(mapped_at(map, pixel), mapped_at(map, pixel - int2(1, 0)),
                 mapped_at(map, pixel + int2(1, 0)), mapped_at(map, pixel - int2(0, 1)),
                 mapped_at(map, pixel + int2(0, 1)), point_of(p.pixelSize));
  float4 sharp = cubic_at(image, ellipse.center);
  if (ellipse.squeeze <= 0.0f) return sharp;
  return mix(sharp, ellipse_mean(image, ellipse), ellipse.squeeze);
}
