// shaders/core/pyramid.metal, as one filter down and then one across.

#pragma once

#include "../generated/core-pyramid.h"
#include "lanes.h"

// `count` pixels from `first`, each the weighted sum of `Rows` rows from there down.
template <int Rows, int Capacity>
INLINED inline void sum_rows(const Buffer& image, int channel, int2 first, int count,
                             const float (&weights)[Rows], float (&out)[Capacity]) {
  float scratch[Rows][Capacity];
  const float* runs[Rows];
  for (int row = 0; row < Rows; ++row) {
    runs[row] = shifted_run(image, channel, first + int2(0, row), count, scratch[row]);
  }
  for (int i = 0; i < count; i += kLanes) {
    for (int at = i; at < i + kLanes; at += kVector) {
      Floats sum = weights[0] * lanes_at(runs[0] + at);
      for (int row = 1; row < Rows; ++row) sum += weights[row] * lanes_at(runs[row] + at);
      lanes_at(out + at) = sum;
    }
    // Halving moves down two rows at a time, and enlarging one.
    constexpr int kStep = Rows == 6 ? 2 : 1;
    for (int row = Rows - kStep; row < Rows; ++row) {
      fetch_ahead(runs[row] + i, kStep * row_step(image));
    }
  }
}

// What halving a span reads of each row, from two pixels before it.
constexpr int kHalvedRun = 2 * kSpan + 2 * kLanes;
inline int halved_run(const Call& call) { return 2 * call.count + 2 * kLanes; }
inline int2 halved_corner(const Call& call) { return int2(2 * call.x - 2, 2 * call.y - 2); }

inline void halve_across(const float* summed, float* out, int count) {
  float even[kSpan + kLanes];
  float odd[kSpan + kLanes];
  FOR_EACH_LANE(i, count + kLanes) {
    even[i] = summed[2 * i];
    odd[i] = summed[2 * i + 1];
  }
  FOR_EACH_LANE(i, count) {
    out[i] = BINOMIAL[0] * (even[i] + odd[i + 2]) + BINOMIAL[1] * (odd[i] + even[i + 2]) +
             BINOMIAL[2] * (even[i + 1] + odd[i + 1]);
  }
}

inline void tuned_pyramid_reduce(Call& call) {
  const Buffer image = *call.args[0].buffer;
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    alignas(64) float summed[kHalvedRun];
    sum_rows(image, channel, halved_corner(call), halved_run(call), BINOMIAL, summed);
    halve_across(summed, out, call.count);
  });
}

// Enlarges `count` pixels of an octave. It works in whole groups, which start before the first.
class Enlarger {
 public:
  inline Enlarger(int2 first, int count, int octave)
      : octave_(octave),
        column_(cell_position(first.x, octave).cell),
        row_(cell_position(first.y, octave)),
        phase_((first.x - (1 << octave) / 2) & ((1 << octave) - 1)),
        lead_(phase_ % kGroup),
        count_(count) {
    if (octave <= 2) return;
    // The weights repeat from cell to cell, and every channel shares them.
    const int size = 1 << octave, start = phase_ - lead_;
    const float step = 1.0f / float(size);
    FOR_EACH_LANE(i, whole_lanes(min(size, count + kGroup))) {
      const float4 weights = spline_weights((float((start + i) & (size - 1)) + 0.5f) * step);
      for (int k = 0; k < 4; ++k) across_[k][i] = weights[k];
    }
  }

  // The pixels' values, which last until the next call.
  inline const float* enlarge(const Buffer& image, int channel) {
    float4 down = spline_weights(row_.fraction);
    const float weights[4] = {down.x, down.y, down.z, down.w};
    int cells = whole_lanes(((phase_ + count_ + kGroup) >> octave_) + 4);
    sum_rows(image, channel, int2(column_ - 1, row_.cell - 1), cells, weights, cells_);
    if (octave_ == 1) {
      from_small_cells<2>();
    } else if (octave_ == 2) {
      from_small_cells<4>();
    } else {
      from_large_cells();
    }
    return pixels_ + lead_;
  }

 private:
  static constexpr int kGroup = 8;
  typedef float Group __attribute__((vector_size(kGroup * sizeof(float)), aligned(4)));

  // Vectorises across cells.
  template <int Size>
  inline void from_small_cells() {
    const int cells = (count_ / Size + kGroup) & -kGroup;
    INDEPENDENT for (int cell = 0; cell < cells; ++cell) {
      float4 near = float4(cells_[cell], cells_[cell + 1], cells_[cell + 2], cells_[cell + 3]);
      for (int k = 0; k < Size; ++k) {
        pixels_[cell * Size + k] = dot(near, spline_weights((float(k) + 0.5f) / float(Size)));
      }
    }
  }

  // Vectorises within a group, which lies in one cell.
  inline void from_large_cells() {
    const int octave = octave_, start = phase_ - lead_, end = count_ + lead_;
    for (int done = 0; done < end; done += kGroup) {
      const float* near = cells_ + ((start + done) >> octave);
      const auto weight = [&](int k) INLINED {
        return *reinterpret_cast<const Group*>(across_[k] + (done & ((1 << octave) - 1)));
      };
      *reinterpret_cast<Group*>(pixels_ + done) =
          near[0] * weight(0) + near[1] * weight(1) + near[2] * weight(2) + near[3] * weight(3);
    }
  }

  int octave_;
  int column_;
  CellPosition row_;
  int phase_;
  int lead_;
  int count_;
  alignas(64) float across_[4][kSpan + kLanes];
  alignas(64) float cells_[kSpan / 2 + 2 * kLanes];
  alignas(64) float pixels_[kSpan + 2 * kLanes];
};

inline void tuned_pyramid_expand(Call& call) {
  const Buffer image = *call.args[0].buffer;
  const int octave = uniforms_of<PyramidExpandParams>(call).octave;
  Enlarger enlarger(int2(call.x, call.y), call.count, octave);
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    const float* enlarged = enlarger.enlarge(image, channel);
    FOR_EACH_LANE(i, call.count) out[i] = enlarged[i];
  });
}
