#include "lib/color.metal"

// W3C Compositing and Blending Level 1, section 10: `b` is the backdrop and `s` the source.

inline float blend_screen(float b, float s) { return b + s - b * s; }

inline float blend_hard_light(float b, float s) {
  return s <= 0.5f ? 2.0f * b * s : blend_screen(b, 2.0f * s - 1.0f);
}

inline float blend_soft_light(float b, float s) {
  float lifted = b <= 0.25f ? ((16.0f * b - 12.0f) * b + 4.0f) * b : sqrt(b);
  return b + (2.0f * s - 1.0f) * (s <= 0.5f ? b * (1.0f - b) : lifted - b);
}

// Dodging leaves black alone, even under white. The sRGB curve leaves both ends a rounding error
// out, which must not decide that, so anything within a 16-bit step of black counts as black.
inline float blend_dodge(float b, float s) {
  return b < 1.0e-5f ? 0.0f : min(1.0f, b / max(1.0f - s, 1.0e-9f));
}

inline float blend_channel(BlendMode mode, float b, float s) {
  if (mode == BlendMode::darken) return min(b, s);
  if (mode == BlendMode::multiply) return b * s;
  if (mode == BlendMode::color_burn) return 1.0f - blend_dodge(1.0f - b, 1.0f - s);
  if (mode == BlendMode::lighten) return max(b, s);
  if (mode == BlendMode::screen) return blend_screen(b, s);
  if (mode == BlendMode::color_dodge) return blend_dodge(b, s);
  if (mode == BlendMode::overlay) return blend_hard_light(s, b);
  if (mode == BlendMode::soft_light) return blend_soft_light(b, s);
  if (mode == BlendMode::hard_light) return blend_hard_light(b, s);
  if (mode == BlendMode::difference) return abs(b - s);
  if (mode == BlendMode::exclusion) return b + s - 2.0f * b * s;
  return s;
}

inline float luminosity_of(float3 color) { return dot(color, float3(0.3f, 0.59f, 0.11f)); }

// SetLum and ClipColor: the colour gives up chroma until it fits between black and white.
inline float3 with_luminosity_of(float3 color, float3 model) {
  float grey = saturate(luminosity_of(model));
  float3 chroma = color - luminosity_of(color);
  float room = min(grey / max(-smallest_of(chroma), 1.0e-9f),
                   (1.0f - grey) / max(largest_of(chroma), 1.0e-9f));
  return grey + chroma * min(room, 1.0f);
}

// SetSat. A grey has no hue to strengthen, though rounding may have parted its channels.
inline float3 with_saturation_of(float3 color, float3 model) {
  float has = largest_of(color) - smallest_of(color);
  float wanted = has < 1.0e-5f ? 0.0f : largest_of(model) - smallest_of(model);
  return (color - smallest_of(color)) * (wanted / max(has, 1.0e-5f));
}

inline float3 blend_colors(BlendMode mode, float3 b, float3 s) {
  if (mode == BlendMode::hue) return with_luminosity_of(with_saturation_of(s, b), b);
  if (mode == BlendMode::saturation) return with_luminosity_of(with_saturation_of(b, s), b);
  if (mode == BlendMode::color) return with_luminosity_of(s, b);
  if (mode == BlendMode::luminosity) return with_luminosity_of(b, s);
  return float3(blend_channel(mode, b.r, s.r), blend_channel(mode, b.g, s.g),
                blend_channel(mode, b.b, s.b));
}

// The modes are defined from 0 to 1. What lies beyond is added back: the more of the two pictures',
// so that a picture blended with itself does not have it twice.
inline float3 blend_unbounded(BlendMode mode, float3 b, float3 s) {
  if (mode == BlendMode::normal) return s;
  float3 above = max(max(b, s) - 1.0f, 0.0f);
  float3 below = min(min(b, s), 0.0f);
  return blend_colors(mode, saturate(b), saturate(s)) + above + below;
}

// The mask and opacity are a layer's: they thin whichever picture is on top.
inline float4 blend(float4 image, float4 background, float mask, constant BlendParams& p) {
  float swapped = float(p.swap);
  float4 top = image * (1.0f - swapped) + background * swapped;
  float4 under = image * swapped + background * (1.0f - swapped);
  float4 mixed = float4(blend_unbounded(p.mode, rgb_of(under), rgb_of(top)), 1.0f);
  top.a *= mask * p.opacity;
  return unpremultiply(premultiply(top) * (1.0f - under.a) + premultiply(under) * (1.0f - top.a) +
                       mixed * (top.a * under.a));
}
