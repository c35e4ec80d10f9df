// `distort_sample` of shaders/geometry/distort.metal. Neighbouring results may come from anywhere,
// so the vectors lie along the rows of the input that one result reads.

#pragma once

// A span's ellipses, a field to a run.
struct Ellipses {
  float x[kSpan], y[kSpan], across[kSpan], down[kSpan], xx[kSpan], xy[kSpan], yy[kSpan];
  float squeeze[kSpan];

  inline Ellipse operator[](int i) const {
    return {float2(x[i], y[i]), float2(across[i], down[i]), xx[i], xy[i], yy[i], squeeze[i]};
  }
};

static void find_ellipses(const Call& call, Ellipses& found) {
  const Buffer& map = *call.args[1].buffer;
  const auto params = uniforms_of<DistortSampleParams>(call);
  const float2 pixelSize = point_of(params.pixelSize);
  const int count = call.count;
  float scratch[3][2][kSpan + 2];
  const float* rows[3][2];
  for (int row = 0; row < 3; ++row) {
    for (int axis = 0; axis < 2; ++axis) {
      rows[row][axis] = load(map, min(axis, map.channels - 1), call.x - 1, call.y + row - 1,
                             count + 2, scratch[row][axis]);
    }
  }
  FOR_EACH_LANE(i, count) {
    const auto at = [&](int column, int row) INLINED {
      return float2(rows[row][0][i + column], rows[row][1][i + column]);
    };
    const Ellipse one = ellipse_of(at(1, 1), at(0, 1), at(2, 1), at(1, 0), at(1, 2), pixelSize);
    found.x[i] = one.center.x;
    found.y[i] = one.center.y;
    found.across[i] = one.reach.x;
    found.down[i] = one.reach.y;
    found.xx[i] = one.xx;
    found.xy[i] = one.xy;
    found.yy[i] = one.yy;
    found.squeeze[i] = one.squeeze;
  }
}

// Each result's four columns are interpolated side by side, and then the results are.
static void interpolate_ellipses(Call& call, const Ellipses& ellipses) {
  const Buffer& image = *call.args[0].buffer;
  const int count = call.count, pitch = image.channels * image.stride;
  int lefts[kSpan], tops[kSpan], starts[kSpan];
  float across[kSpan], down[kSpan];
  FOR_EACH_LANE(i, count) {
    const float2 at(ellipses.x[i], ellipses.y[i]);
    const int2 corner = int2(clamp(floor(at), -1.0e7f, 1.0e7f)) - 1;
    const int2 held = corner - int2(image.x, image.y);
    const bool inside =
        (held.x >= 0) & (held.y >= 0) & (held.x + 4 <= image.width) & (held.y + 4 <= image.height);
    lefts[i] = corner.x;
    tops[i] = corner.y;
    starts[i] = inside ? held.y * pitch + held.x : -1;
    across[i] = at.x - floor(at.x);
    down[i] = at.y - floor(at.y);
  }
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    const Image plane = {run_of(image, channel, image.y), layout_of(image)};
    float rows[4][4 * kSpan], share[4 * kSpan], columns[4 * kSpan];
    for (int i = 0; i < count; ++i) {
      for (int column = 0; column < 4; ++column) share[4 * i + column] = down[i];
      if (starts[i] >= 0) {
        for (int row = 0; row < 4; ++row) {
          __builtin_memcpy(rows[row] + 4 * i, plane.data + starts[i] + row * pitch, sizeof(float4));
        }
        continue;
      }
      for (int tap = 0; tap < 16; ++tap) {
        rows[tap / 4][4 * i + tap % 4] =
            value_at(plane, int2(lefts[i] + tap % 4, tops[i] + tap / 4));
      }
    }
    FOR_EACH_LANE(i, 4 * count) {
      columns[i] = cubic_between(rows[0][i], rows[1][i], rows[2][i], rows[3][i], share[i]);
    }
    FOR_EACH_LANE(i, count) {
      const float* four = columns + 4 * i;
      out[i] = cubic_between(four[0], four[1], four[2], four[3], across[i]);
    }
  });
}

constexpr int kMeanBlock = 8;

template <int Channels>
inline float4 mean_in_blocks(const Buffer& image, Ellipse ellipse) {
  const int2 first = ellipse_first(ellipse), size = ellipse_size(ellipse);
  const int left = first.x - image.x;
  if (left < 0 || left > image.width - size.x - kMeanBlock) {
    return ellipse_mean(image_of(image), ellipse);
  }
  float sums[Channels + 1][kMeanBlock] = {};
  const float2 corner = float2(first) - ellipse.center;
  for (int row = 0; row < size.y; ++row) {
    const float* run = run_of(image, 0, first.y + row) + left;
    for (int block = 0; block < size.x; block += kMeanBlock) {
      INDEPENDENT _Pragma("GCC unroll 1") for (int i = 0; i < kMeanBlock; ++i) {
        const float weight =
            ellipse_weight(ellipse, corner.x + float(block + i), corner.y + float(row));
        for (int c = 0; c < Channels; ++c) sums[c][i] += weight * run[c * image.stride + block + i];
        sums[Channels][i] += weight;
      }
    }
  }
  const auto total = [&](int channel) INLINED {
    const float* s = sums[channel];
    return ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7]));
  };
  return float4(total(0), total(1), total(2), total(3)) * (1.0f / max(total(Channels), 1.0e-6f));
}

static void tuned_distort_sample(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  Ellipses ellipses;
  find_ellipses(call, ellipses);
  interpolate_ellipses(call, ellipses);
  for (int i = 0; i < call.count; ++i) {
    if (!(ellipses.squeeze[i] > 0.0f)) continue;
    const float4 mean = image.channels == 3   ? mean_in_blocks<3>(image, ellipses[i])
                        : image.channels == 4 ? mean_in_blocks<4>(image, ellipses[i])
                                              : ellipse_mean(image_of(image), ellipses[i]);
    for (int channel = 0; channel < call.channels; ++channel) {
      call.out[channel][i] = mix(call.out[channel][i], mean[channel], ellipses.squeeze[i]);
    }
  }
}
