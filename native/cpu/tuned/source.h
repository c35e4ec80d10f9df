// `source_read` of shaders/core/source.metal. Within the picture, and with a curve for every code,
// nothing needs clamping.

#pragma once

void run_source_read(Call& call);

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
inline void read_samples(Call& call, const Buffer& samples, Table curves, int first) {
  const Outputs out(call);
  if (samples.depth == 8) {
    read_codes<Channels>(static_cast<const uchar*>(samples.data) + first, curves, out, call.count);
  } else if (samples.depth == 16) {
    read_codes<Channels>(static_cast<const ushort*>(samples.data) + first, curves, out, call.count);
  } else {
    read_floats<Channels>(static_cast<const uint*>(samples.data) + first, out, call.count);
  }
}

static void tuned_source_read(Call& call) {
  const Buffer& samples = *call.args[0].buffer;
  const Table curves = table_of(*call.args[1].buffer);
  const int column = call.x - samples.x, row = clamp(call.y - samples.y, 0, samples.height - 1);
  const int codes = samples.depth == 32 ? 0 : 1 << samples.depth;
  const bool hasCurves = curves.length == codes || curves.length >= 3 * codes;
  const bool isInside = column >= 0 && column + call.count <= samples.width;
  const bool isColor = samples.channels >= 3 && samples.channels == call.channels;
  if (!hasCurves || !isInside || !isColor) return run_source_read(call);
  const int first = row * samples.stride + column * samples.channels;
  (samples.channels == 3 ? read_samples<3> : read_samples<4>)(call, samples, curves, first);
}
