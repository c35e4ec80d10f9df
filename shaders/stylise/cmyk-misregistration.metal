#include "lib/inks.metal"
#include "lib/interpolate.metal"

// How much of each plate's share of the light gets through. What is transparent has no ink.
inline float4 misregistration_plates(float4 encoded) {
  float3 held = saturate(rgb_of(encoded));
  float paper = paper_under_black(held);
  return mix(float4(1.0f), float4(held / paper, paper), encoded.a);
}

// Only the change is added, so colour beyond what inks can print is kept.
inline float3 misregistration_print(float3 encoded, int2 pixel, Image plates,
                                    constant MisregistrationPrintParams& p) {
  float2 at = position_of(pixel, p.pixelSize);
  float2 cyan = point_of(p.shift);
  float2 magenta = float2(-cyan.y, cyan.x);
  float3 colors = float3(bilinear_at(plates, at - cyan, p.pixelSize).x,
                         bilinear_at(plates, at - magenta, p.pixelSize).y,
                         bilinear_at(plates, at + cyan, p.pixelSize).z);
  float black = bilinear_at(plates, at + magenta, p.pixelSize).w;
  float4 inPlace = pixel_at(plates, pixel);
  return encoded + (colors * black - rgb_of(inPlace) * inPlace.w);
}
