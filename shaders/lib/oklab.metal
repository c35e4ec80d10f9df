#pragma once

#include "lib/roots.metal"

// Oklab (Ottosson, 2020), from and to linear sRGB: lightness, then the two opponent axes.

inline float cube_root(float value) {
  return copysign(power_1_3(max(abs(value), 1.0e-30f)), value);
}

inline float3 to_oklab(float3 color) {
  float3 cones = float3(cube_root(dot(color, float3(0.4122214708f, 0.5363325363f, 0.0514459929f))),
                        cube_root(dot(color, float3(0.2119034982f, 0.6806995451f, 0.1073969566f))),
                        cube_root(dot(color, float3(0.0883024619f, 0.2817188376f, 0.6299787005f))));
  return float3(dot(cones, float3(0.2104542553f, 0.7936177850f, -0.0040720468f)),
                dot(cones, float3(1.9779984951f, -2.4285922050f, 0.4505937099f)),
                dot(cones, float3(0.0259040371f, 0.7827717662f, -0.8086757660f)));
}

inline float3 from_oklab(float3 lab) {
  float3 roots = lab.x + lab.y * float3(0.3963377774f, -0.1055613458f, -0.0894841775f) +
                 lab.z * float3(0.2158037573f, -0.0638541728f, -1.2914855480f);
  float3 cones = roots * roots * roots;
  return float3(dot(cones, float3(4.0767416621f, -3.3077115913f, 0.2309699292f)),
                dot(cones, float3(-1.2684380046f, 2.6097574011f, -0.3413193965f)),
                dot(cones, float3(-0.0041960863f, -0.7034186147f, 1.7076147010f)));
}
