#include "tabulate.h"

#include <numeric>
#include <string_view>

namespace tintype {
namespace {

constexpr int kNone = -1;

bool ReadsCodes(const Pass& pass, const Step& step) {
  return step.kernel.name == std::string_view("source_read") && step.channels >= 3 &&
         pass.inputs[~step.args[0]].buffer.depth == 8;
}

// For each step, the one that reads the codes on which alone it depends, channel by channel.
std::vector<int> FindOrigins(const Pass& pass) {
  std::vector<int> origins;
  for (const Step& step : pass.steps) {
    int origin = step.kernel.channelwise && step.args[0] >= 0 ? origins[step.args[0]] : kNone;
    for (int i = 0; i < std::ssize(step.args) && origin != kNone; ++i) {
      const int arg = step.args[i];
      const bool follows = arg >= 0 && origins[arg] == origin;
      if (!follows && step.kernel.inputs[i] != Input::table) origin = kNone;
    }
    if (origin != kNone && step.channels != pass.steps[origin].channels) origin = kNone;
    origins.push_back(ReadsCodes(pass, step) ? origins.size() : origin);
  }
  return origins;
}

// The steps that `last` is made from, and itself, numbered afresh.
std::vector<Step> StepsUnder(const std::vector<Step>& steps, int last) {
  std::vector<bool> needed(last + 1);
  needed[last] = true;
  for (int index = last; index >= 0; --index) {
    for (int arg : steps[index].args)
      if (needed[index] && arg >= 0) needed[arg] = true;
  }
  std::vector<Step> kept;
  std::vector<int> places;
  for (int index = 0; index <= last; ++index) {
    places.push_back(kept.size());
    if (!needed[index]) continue;
    for (int32_t& arg : kept.emplace_back(steps[index]).args)
      if (arg >= 0) arg = places[arg];
  }
  return kept;
}

}  // namespace

Tabulated::Tabulated(const Pass& pass, const std::function<void(const Pass&)>& run) : pass_(pass) {
  const std::vector<int> origins = FindOrigins(pass);
  const int last = pass.steps.size() - 1;
  std::vector<bool> is_wanted(last + 1);
  is_wanted[last] = true;
  for (int index = 0; index <= last; ++index) {
    for (int arg : pass.steps[index].args)
      if (origins[index] == kNone && arg >= 0) is_wanted[arg] = true;
  }

  std::array<uint8_t, kCodes> codes;
  std::iota(codes.begin(), codes.end(), 0);
  for (int index = 0; index <= last; ++index) {
    if (!is_wanted[index] || origins[index] == kNone || origins[index] == index) continue;
    const Step& read = pass.steps[origins[index]];
    auto& table = tables_.emplace_back();

    // The planes of a grey ramp's result are a curve for each channel.
    const Buffer planes{table.data(), Format::planes, 0, 0, kCodes, 1, read.channels, 32, kCodes};
    Pass filling{pass.inputs, StepsUnder(pass.steps, index), {planes, sizeof table}};
    filling.inputs[~read.args[0]] = {{codes.data(), Format::pixels, 0, 0, kCodes, 1, 1, 8, kCodes},
                                     sizeof codes};
    run(filling);

    const Buffer curves{table.data(), Format::table, 0, 0, 3 * kCodes, 1, 1, 32, 3 * kCodes};
    pass_.steps[index] = read;
    pass_.steps[index].args[1] = ~int(pass_.inputs.size());
    pass_.inputs.push_back({curves, sizeof table});
  }
  pass_.steps = StepsUnder(pass_.steps, last);
}

}  // namespace tintype
