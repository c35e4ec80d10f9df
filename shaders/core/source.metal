#include "lib/color.metal"
#include "lib/samples.metal"

inline int code_at(Pixels samples, int index) {
  if (samples.layout.depth == 8) return int(samples.data[index]);
  return int(reinterpret_cast<device const ushort*>(samples.data)[index]);
}

inline float float_at(Pixels samples, int index) {
  return finite_from_bits(reinterpret_cast<device const uint*>(samples.data)[index]);
}

// `curves` has one run of entries that the channels share, or a run for each.
inline float light_at(Pixels samples, Table curves, int index, int channel) {
  if (samples.layout.depth == 32) return float_at(samples, index);
  int codes = 1 << samples.layout.depth;
  int run = curves.length > codes ? channel * codes : 0;
  return entry_at(curves, run + code_at(samples, index));
}

inline float alpha_at(Pixels samples, int index) {
  if (samples.layout.depth == 32) return saturate(float_at(samples, index));
  return float(code_at(samples, index)) / float((1 << samples.layout.depth) - 1);
}

// Linear light in the file's own primaries, with straight alpha.
inline float4 source_read(int2 pixel, Pixels samples, Table curves) {
  int channels = samples.layout.channels;
  int2 held = nearest_held(samples.layout, pixel);
  int index = held.y * samples.layout.stride + held.x * channels;
  int next = channels < 3 ? 0 : 1;
  return float4(light_at(samples, curves, index, 0), light_at(samples, curves, index + next, 1),
                light_at(samples, curves, index + 2 * next, 2),
                channels % 2 == 0 ? alpha_at(samples, index + channels - 1) : 1.0f);
}

// The input pixels, along one axis, that an output pixel `span` of them wide lies over.
struct Footprint {
  float from;
  float to;
  int first;
  int last;
};

inline Footprint footprint_of(int output, float span, int end) {
  float from = float(output) * span;
  float to = float(output + 1) * span;
  return Footprint{from, to, clamp(int(from), 0, end - 1), clamp(int(ceil(to)) - 1, 0, end - 1)};
}

// The floor keeps a total above zero where rounding leaves a footprint just off the picture.
inline float overlap(Footprint footprint, int input) {
  return max(min(footprint.to, float(input + 1)) - max(footprint.from, float(input)), 1.0e-9f);
}

// The premultiplied mean of the source over a pixel of a smaller grid.
inline float4 source_shrink(int2 pixel, Pixels samples, Table curves,
                            constant SourceShrinkParams& p) {
  Footprint across = footprint_of(pixel.x, p.span[0], samples.layout.width);
  Footprint down = footprint_of(pixel.y, p.span[1], samples.layout.height);
  float4 sum = float4(0.0f);
  float total = 0.0f;
  for (int y = down.first; y <= down.last; ++y) {
    for (int x = across.first; x <= across.last; ++x) {
      float weight = overlap(across, x) * overlap(down, y);
      sum += weight * premultiply(source_read(int2(x, y), samples, curves));
      total += weight;
    }
  }
  return sum / total;
}

inline float4 source_shrink_again(int2 pixel, Image image, constant SourceShrinkAgainParams& p) {
  Footprint across = footprint_of(pixel.x, p.span[0], image.layout.x + image.layout.width);
  Footprint down = footprint_of(pixel.y, p.span[1], image.layout.y + image.layout.height);
  float4 sum = float4(0.0f);
  float total = 0.0f;
  for (int y = down.first; y <= down.last; ++y) {
    for (int x = across.first; x <= across.last; ++x) {
      float weight = overlap(across, x) * overlap(down, y);
      sum += weight * pixel_at(image, int2(x, y));
      total += weight;
    }
  }
  return sum / total;
}
