// shaders/core/pyramid.metal, as one filter down and then one across.

#pragma once

#include "../generated/core-pyramid.h"

// `count` pixels from `x`, each the weighted sum of `Rows` rows from `top`.
template <int Rows, int Capacity>
inline void sum_rows(const Buffer& image, int channel, int x, int top, int count,
                     const float (&weights)[Rows], float (&out)[Capacity]) {
  float scratch[Rows][Capacity];
  const float* runs[Rows];
  for (int row = 0; row < Rows; ++row) {
    runs[row] = load(image, channel, x, top + row, whole_lanes(count), scratch[row]);
  }
  FOR_EACH_LANE(i, whole_lanes(count)) {
    float sum = 0.0f;
    for (int row = 0; row < Rows; ++row) sum += weights[row] * runs[row][i];
    out[i] = sum;
  }
}

inline void tuned_pyramid_reduce(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    float summed[2 * kSpan + 2 * kLanes];
    sum_rows(image, channel, 2 * call.x - 2, 2 * call.y - 2, 2 * call.count + 2 * kLanes, BINOMIAL,
             summed);
    float even[kSpan + kLanes];
    float odd[kSpan + kLanes];
    FOR_EACH_LANE(i, call.count + kLanes) {
      even[i] = summed[2 * i];
      odd[i] = summed[2 * i + 1];
    }
    FOR_EACH_LANE(i, call.count) {
      out[i] = BINOMIAL[0] * (even[i] + odd[i + 2]) + BINOMIAL[1] * (odd[i] + even[i + 2]) +
               BINOMIAL[2] * (even[i + 1] + odd[i + 1]);
    }
  });
}

// Enlarges a span of an octave. It works in whole groups of pixels, which start before the span.
class Enlarger {
 public:
  inline Enlarger(const Call& call, int octave)
      : octave_(octave),
        column_(cell_position(call.x, octave).cell),
        row_(cell_position(call.y, octave)),
        phase_((call.x - (1 << octave) / 2) & ((1 << octave) - 1)),
        lead_(phase_ % kGroup),
        count_(call.count) {}

  // The span's values, which last until the next call.
  inline const float* enlarge(const Buffer& image, int channel) {
    float4 down = spline_weights(row_.fraction);
    const float weights[4] = {down.x, down.y, down.z, down.w};
    int cells = ((phase_ + count_ + kGroup) >> octave_) + 4;
    sum_rows(image, channel, column_ - 1, row_.cell - 1, cells, weights, cells_);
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

  // Vectorises across cells.
  template <int Size>
  inline void from_small_cells() {
    int cells = (count_ + kGroup) / Size;
    INDEPENDENT for (int cell = 0; cell < cells; ++cell) {
      float4 near = float4(cells_[cell], cells_[cell + 1], cells_[cell + 2], cells_[cell + 3]);
      for (int k = 0; k < Size; ++k) {
        pixels_[cell * Size + k] = dot(near, spline_weights((float(k) + 0.5f) / float(Size)));
      }
    }
  }

  // Vectorises `spline_weights` within a group, which lies in one cell.
  inline void from_large_cells() {
    typedef float Group __attribute__((vector_size(kGroup * sizeof(float))));
    const Group centers = {0.5f, 1.5f, 2.5f, 3.5f, 4.5f, 5.5f, 6.5f, 7.5f};
    const int size = 1 << octave_;
    const float step = 1.0f / float(size);
    const int start = phase_ - lead_;
    for (int done = 0; done < count_ + lead_;) {
      const float* near = cells_ + ((start + done) >> octave_);
      int within = (start + done) & (size - 1);
      for (; within < size && done < count_ + lead_; within += kGroup, done += kGroup) {
        Group t = (centers + float(within)) * step;
        Group s = 1.0f - t;
        Group values = (near[0] * (s * s * s) + near[1] * (4.0f + t * t * (3.0f * t - 6.0f)) +
                        near[2] * (4.0f + s * s * (3.0f * s - 6.0f)) + near[3] * (t * t * t)) *
                       (1.0f / 6.0f);
        __builtin_memcpy(pixels_ + done, &values, sizeof values);
      }
    }
  }

  int octave_;
  int column_;
  CellPosition row_;
  int phase_;
  int lead_;
  int count_;
  float cells_[kSpan / 2 + 2 * kLanes];
  float pixels_[kSpan + kLanes];
};

inline void tuned_pyramid_expand(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  Enlarger enlarger(call, uniforms_of<PyramidExpandParams>(call).octave);
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    const float* enlarged = enlarger.enlarge(image, channel);
    FOR_EACH_LANE(i, call.count) out[i] = enlarged[i];
  });
}
