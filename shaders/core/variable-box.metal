#include "lib/buffers.metal"

// A number held as two floats, for about 48 bits. Metal has no double, and one float summed over a
// photo is too coarse to recover a shadow by subtraction.
template <typename T>
struct Wide {
  T high;
  T low;
};

// Knuth's two-sum, which relies on the compiler keeping the order of these additions.
template <typename T>
inline Wide<T> wide_sum(Wide<T> a, Wide<T> b) {
  T high = a.high + b.high;
  T taken = high - a.high;
  T low = (a.high - (high - taken)) + (b.high - taken) + (a.low + b.low);
  T rounded = high + low;
  return Wide<T>{rounded, low - (rounded - high)};
}

// The table is an image of one channel with eight floats an entry, the four high halves and then
// the four low. Lookups land on scattered rows, and this way each costs one cache line.
constant int ENTRY_FLOATS = 8;

inline float4 four_at(Image sums, int x, int y) {
  return float4(value_at(sums, int2(x, y)), value_at(sums, int2(x + 1, y)),
                value_at(sums, int2(x + 2, y)), value_at(sums, int2(x + 3, y)));
}

inline Wide<float4> wide_at(Image sums, int x, int y) {
  return Wide<float4>{four_at(sums, ENTRY_FLOATS * x, y), four_at(sums, ENTRY_FLOATS * x + 4, y)};
}

inline void write_value(Target target, int x, int y, float value) {
  target.data[plane_index(target.layout, int2(x, y))] = value;
}

inline void sum_across(int line, Image image, Target target) {
  Wide<float4> sum = {float4(0.0f), float4(0.0f)};
  for (int x = target.layout.x; x < target.layout.x + target.layout.width; x += ENTRY_FLOATS) {
    sum = wide_sum(sum, Wide<float4>{pixel_at(image, int2(x / ENTRY_FLOATS, line)), float4(0.0f)});
    for (int channel = 0; channel < 4; ++channel) {
      write_value(target, x + channel, line, sum.high[channel]);
      write_value(target, x + channel + 4, line, sum.low[channel]);
    }
  }
}

inline void sum_down(int line, Image image, Target target) {
  if ((line & 4) != 0) return;  // The line of a high half writes the low one too.
  Wide<float> sum = {0.0f, 0.0f};
  for (int y = target.layout.y; y < target.layout.y + target.layout.height; ++y) {
    sum = wide_sum(sum,
                   Wide<float>{value_at(image, int2(line, y)), value_at(image, int2(line + 4, y))});
    write_value(target, line, y, sum.high);
    write_value(target, line + 4, y, sum.low);
  }
}

inline Wide<float4> strip_sum(Image sums, int left, int right, int y) {
  Wide<float4> before = wide_at(sums, left - 1, y);
  return wide_sum(wide_at(sums, right, y), Wide<float4>{-before.high, -before.low});
}

// All four bounds are inside the rectangle.
inline float4 area_sum(Image sums, int left, int right, int top, int bottom) {
  Wide<float4> whole = strip_sum(sums, left, right, bottom);
  Wide<float4> above = strip_sum(sums, left, right, top - 1);
  return (whole.high - above.high) + (whole.low - above.low);
}

// The same with the edge columns repeated, for bounds that may lie beyond them.
inline float4 band_sum(Image sums, int left, int right, int top, int bottom, int last) {
  float4 sum = area_sum(sums, max(left, 0), min(right, last), top, bottom);
  if (left < 0) sum += float(-left) * area_sum(sums, 0, 0, top, bottom);
  if (right > last) sum += float(right - last) * area_sum(sums, last, last, top, bottom);
  return sum;
}

inline float4 square_mean(Image sums, int2 pixel, int reach, int2 last) {
  int2 low = pixel - reach;
  int2 high = pixel + reach;
  float4 sum = band_sum(sums, low.x, high.x, max(low.y, 0), min(high.y, last.y), last.x);
  if (low.y < 0) sum += float(-low.y) * band_sum(sums, low.x, high.x, 0, 0, last.x);
  if (high.y > last.y) {
    sum += float(high.y - last.y) * band_sum(sums, low.x, high.x, last.y, last.y, last.x);
  }
  float side = float(2 * reach + 1);
  return sum / (side * side);
}

inline float local_radius(float amount, constant VariableBoxParams& p) {
  return clamp(amount * p.radius, 0.0f, 1.0e4f);
}

inline float4 variable_box(int2 pixel, float4 sharp, float amount, Image sums,
                           constant VariableBoxParams& p) {
  float radius = local_radius(amount, p);
  int reach = int(radius);
  float fraction = radius - float(reach);
  int2 last = int2(p.width - 1, p.height - 1);
  float4 inner = reach == 0 ? sharp : square_mean(sums, pixel, reach, last);
  if (fraction == 0.0f) return inner;
  return mix(inner, square_mean(sums, pixel, reach + 1, last), fraction);
}
