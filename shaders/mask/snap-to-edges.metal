#include "lib/color.metal"

// The stages of src/core/operations/snap-to-edges.ts.

// A difference of colour well under the root of this, 8 steps in 255, is not an edge.
constant float SNAP_NOISE = 1.0e-3f;

// Bounded and centred, so that variances keep their precision as floats.
inline float3 snap_color(float3 guide) { return clamp(guide, -0.25f, 1.25f) - 0.5f; }

// Green times blue, blue times red, red times green.
inline float3 cross_terms(float3 c) { return float3(c.g * c.b, c.b * c.r, c.r * c.g); }

inline float4 snap_joined(float3 guide, float mask) { return float4(snap_color(guide), mask); }

inline float3 snap_masked(float3 guide, float mask) { return snap_color(guide) * mask; }

inline float3 snap_squares(float3 guide) { return snap_color(guide) * snap_color(guide); }

inline float3 snap_crossed(float3 guide) { return cross_terms(snap_color(guide)); }

// Least squares from a window's means: three slopes and an offset. The covariance matrix is
// factored as L D L', which keeps its precision when the three channels are nearly alike.
inline float4 snap_fit(float4 joined, float3 masked, float3 squares, float3 crossed) {
  float3 mean = rgb_of(joined);
  float3 withMask = masked - mean * joined.a;
  float3 variance = squares - mean * mean + SNAP_NOISE;
  float3 between = crossed - cross_terms(mean);

  float greenOnRed = between.z / variance.r;
  float blueOnRed = between.y / variance.r;
  float greenLeft = variance.g - greenOnRed * between.z;
  float shared = between.x - blueOnRed * between.z;
  float blueOnGreen = shared / greenLeft;
  float blueLeft = variance.b - blueOnRed * between.y - blueOnGreen * shared;

  float withGreen = withMask.g - greenOnRed * withMask.r;
  float blue = (withMask.b - blueOnRed * withMask.r - blueOnGreen * withGreen) / blueLeft;
  float green = withGreen / greenLeft - blueOnGreen * blue;
  float3 slopes =
      float3(withMask.r / variance.r - greenOnRed * green - blueOnRed * blue, green, blue);
  return float4(slopes, joined.a - dot(slopes, mean));
}

inline float snap_apply(float4 model, float3 guide) {
  return saturate(dot(rgb_of(model), snap_color(guide)) + model.a);
}
