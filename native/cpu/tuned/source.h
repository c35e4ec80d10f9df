// shaders/core/source.metal. Within the picture, and with a curve for every code,
// nothing needs clamping.

#pragma once

void run_source_read(Call& call);
void run_source_shrink(Call& call);

inline bool has_curves(const Buffer& samples, Table curves) {
  const int codes = samples.depth == 32 ? 0 : 1 << samples.depth;
  return curves.length == codes || curves.length >= 3 * codes;
}

template <int Channels, typename Code>
inline void read_codes(const Code* codes, Table curves, Outputs out, int count) {
  constexpr int kCodes = 1 << (8 * sizeof(Code));
  const int apart = curves.length > kCodes ? kCodes : 0;
  const float *red = curves.data, *green = red + apart, *blue = green + apart;
  // Plain loads are quicker than a gather.
#pragma GCC unroll 4
  for (int i = 0; i < count; ++i) {
    const Code* own = codes + Channels * i;
    out.set(i, float3(red[own[0]], green[own[1]], blue[own[2]]));
  }
  if constexpr (Channels == 4) {
    FOR_EACH_LANE(i, count) out.channel[3][i] = float(codes[4 * i + 3]) / float(kCodes - 1);
  }
}

template <int Channels>
inline void read_floats(const uint* bits, Outputs out, int count) {
  FOR_EACH_LANE(i, count) {
    const auto at = [&](int channel)
                        INLINED { return finite_from_bits(bits[Channels * i + channel]); };
    out.set(i, float3(at(0), at(1), at(2)));
    if constexpr (Channels == 4) out.channel[3][i] = saturate(at(3));
  }
}

template <int Channels>
inline void read_samples(const Buffer& samples, Table curves, int first, Outputs out, int count) {
  if (samples.depth == 8) {
    read_codes<Channels>(static_cast<const uchar*>(samples.data) + first, curves, out, count);
  } else if (samples.depth == 16) {
    read_codes<Channels>(static_cast<const ushort*>(samples.data) + first, curves, out, count);
  } else {
    read_floats<Channels>(static_cast<const uint*>(samples.data) + first, out, count);
  }
}

static void tuned_source_read(Call& call) {
  const Buffer& samples = *call.args[0].buffer;
  const Table curves = table_of(*call.args[1].buffer);
  const int column = call.x - samples.x, row = clamp(call.y - samples.y, 0, samples.height - 1);
  const bool isInside = column >= 0 && column + call.count <= samples.width;
  const bool isColor = samples.channels >= 3 && samples.channels == call.channels;
  if (!has_curves(samples, curves) || !isInside || !isColor) return run_source_read(call);
  const int first = row * samples.stride + column * samples.channels;
  (samples.channels == 3 ? read_samples<3> : read_samples<4>)(samples, curves, first, Outputs(call),
                                                              call.count);
}

// The weighted sum down a footprint's rows, for a run of a source's columns at a time.
class ColumnSums {
 public:
  inline ColumnSums(const Buffer& samples, Table curves, Footprint down)
      : samples_(samples), curves_(curves), down_(down) {}

  INLINED inline float4 at(int column) {
    if (column < first_ || column >= end_) sum_from(column);
    const int i = column - first_;
    return float4(sums_[0][i], sums_[1][i], sums_[2][i], height_);
  }

 private:
  __attribute__((noinline)) void sum_from(int column) {
    first_ = min(column, samples_.width - kSpan);
    end_ = first_ + kSpan;
    float light[3][kSpan];
    __builtin_memset(sums_, 0, sizeof sums_);
    height_ = 0.0f;
    for (int y = down_.first; y <= down_.last; ++y) {
      read_samples<3>(samples_, curves_, y * samples_.stride + 3 * first_, Outputs(light), kSpan);
      const float weight = overlap(down_, y);
      for (int c = 0; c < 3; ++c) FOR_EACH_LANE(i, kSpan) sums_[c][i] += weight * light[c][i];
      height_ += weight;
    }
  }

  const Buffer& samples_;
  const Table curves_;
  const Footprint down_;
  int first_ = 0, end_ = 0;
  float sums_[3][kSpan], height_;
};

static void tuned_source_shrink(Call& call) {
  const Buffer& samples = *call.args[0].buffer;
  const Table curves = table_of(*call.args[1].buffer);
  const bool isWhole = samples.x == 0 && samples.y == 0 && samples.width >= kSpan;
  if (!has_curves(samples, curves) || !isWhole || samples.channels != 3) {
    return run_source_shrink(call);
  }
  const auto params = uniforms_of<SourceShrinkParams>(call);
  ColumnSums columns(samples, curves, footprint_of(call.y, params.span[1], samples.height));
  const Outputs out(call);
  for (int i = 0; i < call.count; ++i) {
    const Footprint across = footprint_of(call.x + i, params.span[0], samples.width);
    float4 sum(0.0f);
    for (int x = across.first; x <= across.last; ++x) sum += overlap(across, x) * columns.at(x);
    out.set(i, sum / sum.w);
  }
}
