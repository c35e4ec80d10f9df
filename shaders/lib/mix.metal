#pragma once

// Metal leaves `mix` undefined outside 0 to 1, and filters such as saturation go beyond. Every
// generated source starts with this one, which hides Metal's.
template <typename T, typename Share>
inline T mix(T from, T to, Share share) {
  return from + (to - from) * share;
}
