#include "lib/blocks.metal"

// Shrinks the discrete cosine transform of every block of a grid, and adds the blocks to the sums
// of the grids before. The templates take a float here, and a vector of many blocks on the CPU.

// Half of the cosines of 1 to 7 sixteenths of a half turn.
constant float DCT_1 = 0.49039264f;
constant float DCT_2 = 0.46193977f;
constant float DCT_3 = 0.41573481f;
constant float DCT_4 = 0.35355339f;
constant float DCT_5 = 0.27778512f;
constant float DCT_6 = 0.19134172f;
constant float DCT_7 = 0.09754516f;

// A block counts for less towards its border, so that no border shows.
constant float DCT_WINDOW[BLOCK] = {0.58f, 0.8f, 0.93f, 1.0f, 1.0f, 0.93f, 0.8f, 0.58f};

// The orthonormal DCT-II of eight values that lie `apart`.
template <typename T>
inline void dct_line(thread T* v, int apart) {
  T s0 = v[0] + v[7 * apart], s1 = v[apart] + v[6 * apart];
  T s2 = v[2 * apart] + v[5 * apart], s3 = v[3 * apart] + v[4 * apart];
  T d0 = v[0] - v[7 * apart], d1 = v[apart] - v[6 * apart];
  T d2 = v[2 * apart] - v[5 * apart], d3 = v[3 * apart] - v[4 * apart];
  v[0] = DCT_4 * ((s0 + s3) + (s1 + s2));
  v[4 * apart] = DCT_4 * ((s0 + s3) - (s1 + s2));
  v[2 * apart] = DCT_2 * (s0 - s3) + DCT_6 * (s1 - s2);
  v[6 * apart] = DCT_6 * (s0 - s3) - DCT_2 * (s1 - s2);
  v[apart] = DCT_1 * d0 + DCT_3 * d1 + DCT_5 * d2 + DCT_7 * d3;
  v[3 * apart] = DCT_3 * d0 - DCT_7 * d1 - DCT_1 * d2 - DCT_5 * d3;
  v[5 * apart] = DCT_5 * d0 - DCT_1 * d1 + DCT_7 * d2 + DCT_3 * d3;
  v[7 * apart] = DCT_7 * d0 - DCT_5 * d1 + DCT_3 * d2 - DCT_1 * d3;
}

template <typename T>
inline void inverse_dct_line(thread T* v, int apart) {
  T sum = DCT_4 * (v[0] + v[4 * apart]), difference = DCT_4 * (v[0] - v[4 * apart]);
  T outer = DCT_2 * v[2 * apart] + DCT_6 * v[6 * apart];
  T inner = DCT_6 * v[2 * apart] - DCT_2 * v[6 * apart];
  T a = v[apart], b = v[3 * apart], c = v[5 * apart], d = v[7 * apart];
  T d0 = DCT_1 * a + DCT_3 * b + DCT_5 * c + DCT_7 * d;
  T d1 = DCT_3 * a - DCT_7 * b - DCT_1 * c - DCT_5 * d;
  T d2 = DCT_5 * a - DCT_1 * b + DCT_7 * c + DCT_3 * d;
  T d3 = DCT_7 * a - DCT_5 * b + DCT_3 * c - DCT_1 * d;
  v[0] = (sum + outer) + d0;
  v[7 * apart] = (sum + outer) - d0;
  v[apart] = (difference + inner) + d1;
  v[6 * apart] = (difference + inner) - d1;
  v[2 * apart] = (difference - inner) + d2;
  v[5 * apart] = (difference - inner) - d2;
  v[3 * apart] = (sum - outer) + d3;
  v[4 * apart] = (sum - outer) - d3;
}

template <typename T>
inline void dct_block(thread T* block) {
  for (int line = 0; line < BLOCK; ++line) dct_line(block + line * BLOCK, 1);
  for (int line = 0; line < BLOCK; ++line) dct_line(block + line, BLOCK);
}

template <typename T>
inline void inverse_dct_block(thread T* block) {
  for (int line = 0; line < BLOCK; ++line) inverse_dct_line(block + line, BLOCK);
  for (int line = 0; line < BLOCK; ++line) inverse_dct_line(block + line * BLOCK, 1);
}

// Turns the power of each coefficient into the share of it to keep, which is Wiener's, or a
// threshold just soft enough that rounding cannot flip it. Returns the block's weight: the less
// noise it lets through, the more it counts, which keeps ringing away from edges.
template <typename T>
inline T dct_gains(thread T* power, T level, constant DctShrinkParams& p) {
  power[0] = T{} + 1.0f;
  T passed = power[0];
  for (int at = 1; at < BLOCK_AREA; ++at) {
    T gain = power[at] / (power[at] + (level * p.noise[at] + 1.0e-14f));
    if (p.thresholds) {
      T kept = gain * gain, lost = (1.0f - gain) * (1.0f - gain);
      gain = kept * kept / (kept * kept + lost * lost);
    }
    power[at] = gain;
    passed += gain * gain;
  }
  return 1.0f / passed;
}

// Past the edge a block sees a reflection: repeated pixels would turn noise into streaks.
inline int dct_reflected(int at, int first, int length) {
  int inside = max(at - first, first - 1 - at);
  return max(min(inside, 2 * length - 1 - inside), 0);
}

inline void dct_read(thread float* block, Image image, int channel, int2 corner) {
  Layout held = image.layout;
  for (int at = 0; at < BLOCK_AREA; ++at) {
    int x = dct_reflected(corner.x + at % BLOCK, held.x, held.width);
    int y = dct_reflected(corner.y + at / BLOCK, held.y, held.height);
    block[at] = image.data[(y * held.channels + min(channel, held.channels - 1)) * held.stride + x];
  }
  dct_block(block);
}

// `levels` has a pixel for every four each way.
inline float dct_level(Image levels, int2 corner) {
  return value_at(levels, int2((corner.x + BLOCK / 2) >> 2, (corner.y + BLOCK / 2) >> 2));
}

// The target's first channel sums the weights, and the others sum the image's channels. Those share
// their gains, which come from `pilot`, so that shrinking a colour does not turn its hue.
inline void dct_shrink(int2 block, Image image, Image pilot, Image levels, Image sums,
                       Target target, constant DctShrinkParams& p) {
  int2 corner = block_corner(target.layout, block, int2(p.across, p.down));
  float gains[BLOCK_AREA], values[BLOCK_AREA];
  for (int at = 0; at < BLOCK_AREA; ++at) gains[at] = 0.0f;
  for (int channel = 1; channel < target.layout.channels; ++channel) {
    dct_read(values, pilot, channel - 1, corner);
    for (int at = 0; at < BLOCK_AREA; ++at) gains[at] += values[at] * values[at];
  }
  float weight = dct_gains(gains, dct_level(levels, corner), p);

  for (int channel = 0; channel < target.layout.channels; ++channel) {
    if (channel > 0) {
      dct_read(values, image, channel - 1, corner);
      for (int at = 0; at < BLOCK_AREA; ++at) values[at] *= gains[at];
      inverse_dct_block(values);
    }
    for (int at = 0; at < BLOCK_AREA; ++at) {
      int2 pixel = corner + int2(at % BLOCK, at / BLOCK);
      if (!holds_pixel(target.layout, pixel)) continue;
      float share = weight * (DCT_WINDOW[at % BLOCK] * DCT_WINDOW[at / BLOCK]);
      float before = p.adds ? pixel_at(sums, pixel)[channel] : 0.0f;
      target.data[plane_index(target.layout, pixel) + channel * target.layout.stride] =
          before + (channel > 0 ? share * values[at] : share);
    }
  }
}

inline float2 dct_mean(float3 sums) { return float2(sums.y, sums.z) / sums.x; }
