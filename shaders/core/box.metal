#include "lib/buffers.metal"

// The sum of a sliding window, at a cost that does not grow with it. The line is cut into blocks as
// long as the window, which is then the end of one block plus the start of the next (van Herk,
// 1992). Nothing is subtracted, so one float keeps the shadows beside a highlight.

// `along` is a step along the line, which runs for `length` pixels from `first`.
template <typename Params>
inline void box_line(Image image, Target target, int2 first, int2 along, int length,
                     constant Params& p) {
  Image written = Image{target.data, target.layout};
  int side = 2 * p.reach + 1;
  for (int block = 0; block < length; block += side) {
    int count = min(side, length - block);
    int2 start = first + along * block;
    float4 sum = float4(0.0f);
    float4 own = pixel_at(image, start + along * p.reach);
    for (int at = side - 1; at >= 0; --at) {
      sum += own;
      own = pixel_at(image, start + along * (at - p.reach - 1));
      if (at < count) write_pixel(target, start + along * at, sum + p.rim * own);
    }
    sum = float4(0.0f);
    for (int at = 0; at < count; ++at) {
      float4 next = pixel_at(image, start + along * (at + p.reach + 1));
      float4 total = pixel_at(written, start + along * at) + (sum + p.rim * next);
      write_pixel(target, start + along * at, total);
      sum += next;
    }
  }
}

inline void box_across(int row, Image image, Target target, constant BoxAcrossParams& p) {
  box_line(image, target, int2(target.layout.x, row), int2(1, 0), target.layout.width, p);
}

inline void box_down(int column, Image image, Target target, constant BoxDownParams& p) {
  box_line(image, target, int2(column, target.layout.y), int2(0, 1), target.layout.height, p);
}

inline float4 box_mean(float4 sum, constant BoxMeanParams& p) { return sum * p.scale; }
