#include "bridge.h"

// Loading touches no GPU, so it is safe before the self-test has passed.
static Napi::Object Init(Napi::Env, Napi::Object exports) {
  tintype::ExportGpu(exports);
  tintype::ExportCoreImage(exports);
  return exports;
}

NODE_API_MODULE(tintype_metal, Init)
