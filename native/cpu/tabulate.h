#pragma once

#include <array>
#include <functional>
#include <list>

#include "pass.h"

namespace tintype {

// An 8-bit source has 256 codes. So the steps after it that treat each channel by itself, such as
// exposure, contrast and curves, are run once for each code, and become the curves that the source
// is read through. The pixels are the same.
class Tabulated {
 public:
  // `run` is given the small passes that fill the tables.
  Tabulated(const Pass& pass, const std::function<void(const Pass&)>& run);

  const Pass& pass() const { return pass_; }

 private:
  static constexpr int kCodes = 256;

  Pass pass_;
  std::list<std::array<float, 4 * kCodes>> tables_;
};

}  // namespace tintype
