#include "lib/axes.metal"
#include "lib/inks.metal"

// The screen's height is (cos u + cos v) / 2: round dots, that meet in a chequerboard at one half.
// This is the share of a cell that is higher, by a fit that is within 0.004 of the integral.
inline float halftone_rank(float2 at) {
  float height = 0.5f * (cospi(2.0f * at.x) + cospi(2.0f * at.y));
  float depth = 1.0f - abs(height);
  float square = depth * depth;
  float area =
      depth / M_PI_F + 0.10734f * square + 0.07435f * (square * square) * (square * square);
  return height > 0.0f ? area : 1.0f - area;
}

// How much of a pixel is left bare by a plate that is to show the encoded value `tone`.
inline float halftone_plate(float tone, float2 at, float pitch, float gain) {
  float ink = 1.0f - pow(saturate(tone), 1.0f + gain);
  float least = min(ink, 1.0f - ink);
  // The rank climbs by a dot's perimeter for each unit out. No wider ramp would keep the mean.
  float ramp = min(2.0f * sqrt(M_PI_F * least) / pitch, 2.0f * least);
  float spot = saturate(0.5f + (ink - halftone_rank(at)) / max(ramp, 1.0e-6f));
  // Dots too fine for the pixels would beat against them, and fade to their mean instead.
  float diameter = 2.0f * sqrt(least / M_PI_F) * pitch;
  return 1.0f - mix(ink, spot, smoothstep(1.2f, 2.6f, diameter));
}

// From the encoded colour to linear light. The plates are at the printer's angles to the black one.
inline float3 halftone(float3 encoded, int2 pixel, constant HalftoneParams& p) {
  float2 at = along_axes(position_of(pixel, p.pixelSize), p.direction) / p.size;
  float pitch = p.size / p.pixelSize[0];
  if (p.inks == HalftoneInks::black)
    return float3(halftone_plate(luma(encoded), at, pitch, p.gain));
  float3 held = saturate(encoded);
  float paper = paper_under_black(held);
  float3 tones = held / paper;
  return float3(halftone_plate(tones.r, turned(at, 30.0f / 360.0f), pitch, p.gain),
                halftone_plate(tones.g, turned(at, -30.0f / 360.0f), pitch, p.gain),
                halftone_plate(tones.b, turned(at, 45.0f / 360.0f), pitch, p.gain)) *
         halftone_plate(paper, at, pitch, p.gain);
}
