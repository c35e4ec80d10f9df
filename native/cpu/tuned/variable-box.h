// shaders/core/variable-box.metal, an entry of the table at a time.

#pragma once

typedef float Floats4 __attribute__((vector_size(4 * sizeof(float))));
typedef double Doubles4 __attribute__((vector_size(4 * sizeof(double))));

// Many columns side by side, so that memory is read in rows.
static void tuned_sum_down(Call& call) {
  const Buffer& target = *call.target;
  const int count = whole_lanes(call.count);
  Wide<Floats4> sums[kSpan / ENTRY_FLOATS] = {};
  float scratch[kSpan];
  for (int y = target.y; y < target.y + target.height; ++y) {
    const float* row = load(*call.args[0].buffer, 0, call.x, y, count, scratch);
    for (int i = 0; i < count / ENTRY_FLOATS; ++i) {
      const float* e = row + ENTRY_FLOATS * i;
      sums[i] = wide_sum<Floats4>(
          sums[i], {Floats4{e[0], e[1], e[2], e[3]}, Floats4{e[4], e[5], e[6], e[7]}});
    }
    float* out = const_cast<float*>(run_of(target, 0, y)) + (call.x - target.x);
    __builtin_memcpy(out, sums, count * sizeof(float));
  }
}

// Unlike Metal the CPU has doubles, in which an entry is one number. Past an edge the repeated
// pixels add the same at every step, so there the table carries on in a straight line.
class SummedArea {
 public:
  inline SummedArea(const Buffer& sums, int2 last) : sums_(sums), last_(last) {}

  inline void add_square_mean(int x, int y, int reach, double weight, Doubles4& mean) const {
    const double side = 2 * reach + 1;
    weight /= side * side;
    add_row(x, y + reach, reach, weight, mean);
    add_row(x, y - reach - 1, reach, -weight, mean);
  }

  // Along a steep mask each pixel reads other rows, which the processor cannot foresee.
  inline void prefetch(int x, int y, int reach) const {
    for (int r = reach; r <= reach + 1; ++r) {
      __builtin_prefetch(entry(x - r - 1, y - r - 1));
      __builtin_prefetch(entry(x + r, y - r - 1));
      __builtin_prefetch(entry(x - r - 1, y + r));
      __builtin_prefetch(entry(x + r, y + r));
    }
  }

 private:
  // A run is padded to whole lanes, so its first entry is always there to read.
  inline const float* entry(int x, int y) const {
    return run_of(sums_, 0, y) +
           max(min(ENTRY_FLOATS * x - sums_.x, sums_.width - ENTRY_FLOATS), 0);
  }

  // Calls `use` with the one or two positions in the table, and weights, that stand for `position`.
  template <typename Use>
  static inline void continued(int position, int last, double weight, Use use) {
    const int edge = clamp(position, -1, last);
    if (edge == position) return use(edge, weight);
    const double beyond = weight * abs(position - edge);
    use(edge, weight + beyond);
    use(edge < 0 ? 0 : last - 1, -beyond);
  }

  inline void add_row(int x, int y, int reach, double weight, Doubles4& mean) const {
    continued(y, last_.y, weight, [&](int row, double rowWeight) INLINED {
      const auto add = [&](int column, double share) INLINED {
        const float* e = entry(column, row);
        mean += share * (Doubles4{e[0], e[1], e[2], e[3]} + Doubles4{e[4], e[5], e[6], e[7]});
      };
      continued(x + reach, last_.x, rowWeight, add);
      continued(x - reach - 1, last_.x, -rowWeight, add);
    });
  }

  const Buffer sums_;
  const int2 last_;
};

static void tuned_variable_box(Call& call) {
  const Planes sharp = *call.args[0].planes;
  const float* amount = call.args[1].planes->channel[0];
  const auto params = uniforms_of<VariableBoxParams>(call);
  const SummedArea table(*call.args[2].buffer, int2(params.width - 1, params.height - 1));
  const Outputs out(call);
  for (int i = 0; i < call.count; ++i) {
    const int ahead = min(i + 12, call.count - 1);
    table.prefetch(call.x + ahead, call.y, int(local_radius(amount[ahead], params)));
    const float radius = local_radius(amount[i], params);
    const int reach = int(radius);
    const double fraction = radius - float(reach);
    Doubles4 mean = {};
    if (reach == 0) {
      const float4 own = lane_of<float4>(sharp, i);
      mean = (1 - fraction) * Doubles4{own.x, own.y, own.z, own.w};
    } else {
      table.add_square_mean(call.x + i, call.y, reach, 1 - fraction, mean);
    }
    if (fraction > 0) table.add_square_mean(call.x + i, call.y, reach + 1, fraction, mean);
    out.set(i, float4(mean[0], mean[1], mean[2], mean[3]));
  }
}
