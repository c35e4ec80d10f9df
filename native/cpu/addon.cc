// The N-API rim: turns JavaScript objects into passes and runs them off the JavaScript thread. All
// memory belongs to JavaScript. The shapes are declared in src/engine/backends/cpu-addon.ts.

#include <napi.h>

#include <chrono>
#include <stdexcept>
#include <string>

#include "executor.h"
#include "instruction-sets.h"
#include "thread-pool.h"

namespace tintype {
namespace {

[[noreturn]] void Refuse(const std::string& what) {
  throw std::invalid_argument("Invalid pass: " + what + ".");
}

template <typename T>
Napi::TypedArrayOf<T> TypedArray(Napi::Value value, napi_typedarray_type type) {
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().TypedArrayType() != type) {
    Refuse("a typed array is missing or of the wrong type");
  }
  return value.As<Napi::TypedArrayOf<T>>();
}

std::vector<int32_t> Words(Napi::Value value) {
  auto words = TypedArray<int32_t>(value, napi_int32_array);
  return {words.Data(), words.Data() + words.ElementLength()};
}

template <typename Read>
auto ReadEach(Napi::Value value, Read read) {
  if (!value.IsArray()) Refuse("a list is missing");
  auto list = value.As<Napi::Array>();
  std::vector<decltype(read(Napi::Object()))> items;
  for (uint32_t i = 0; i < list.Length(); ++i) items.push_back(read(list.Get(i).ToObject()));
  return items;
}

const InstructionSet* FindInstructionSet(const std::string& name) {
  for (const InstructionSet* set : SupportedInstructionSets()) {
    if (name == set->name) return set;
  }
  Refuse("this processor has no instruction set " + name);
}

Program ReadProgram(Napi::Object object) {
  const std::vector<int32_t> w = Words(object.Get("instructions"));
  if (w.size() % 5 != 0) Refuse("a program is cut off");
  Program program{{}, Words(object.Get("results"))};
  for (size_t i = 0; i < w.size(); i += 5) {
    program.instructions.push_back({Opcode(w[i]), w[i + 1], {w[i + 2], w[i + 3], w[i + 4]}});
  }
  return program;
}

class Job : public Napi::AsyncWorker {
 public:
  Job(Napi::Env env, Napi::Value passes, Napi::Object options)
      : AsyncWorker(env, "tintype:render"),
        options_{FindInstructionSet(options.Get("instructionSet").ToString()),
                 options.Get("asWritten").ToBoolean()},
        passes_(ReadEach(passes, [this](Napi::Object pass) { return ReadPass(pass); })),
        deferred_(env) {}

  Napi::Promise Promise() const { return deferred_.Promise(); }

 private:
  BoundBuffer ReadBuffer(Napi::Object object) {
    auto bytes = TypedArray<uint8_t>(object.Get("bytes"), napi_uint8_array);
    const std::vector<int32_t> l = Words(object.Get("layout"));
    const int format = object.Get("format").ToNumber();
    if (l.size() != 7 || format < 0 || format > int(Format::table)) Refuse("a layout is malformed");
    kept_alive_.push_back(Napi::Persistent(bytes.As<Napi::Object>()));
    return {{bytes.Data(), Format(format), l[0], l[1], l[2], l[3], l[4], l[5], l[6]},
            bytes.ByteLength()};
  }

  Step ReadStep(Napi::Object object) const {
    const InstructionSet& set = *options_.instruction_set;
    Step step{{},
              object.Get("channels").ToNumber(),
              Words(object.Get("args")),
              Words(object.Get("uniforms")),
              {}};
    const Napi::Value kernel = object.Get("kernel");
    if (kernel.IsObject()) {
      step.program = ReadProgram(kernel.As<Napi::Object>());
      step.kernel = EvaluatorOf(set, step);
    } else {
      step.kernel = FindKernel(set, kernel.ToString());
    }
    return step;
  }

  Pass ReadPass(Napi::Object object) {
    Pass pass{ReadEach(object.Get("inputs"), [this](Napi::Object o) { return ReadBuffer(o); }),
              ReadEach(object.Get("steps"), [this](Napi::Object o) { return ReadStep(o); }),
              ReadBuffer(object.Get("target").ToObject())};
    Validate(pass);
    return pass;
  }

  void Execute() override {
    const auto start = std::chrono::steady_clock::now();
    for (const Pass& pass : passes_) tintype::Execute(pass, options_);
    elapsed_ = std::chrono::steady_clock::now() - start;
  }

  void OnOK() override { deferred_.Resolve(Napi::Number::New(Env(), elapsed_.count())); }
  void OnError(const Napi::Error& error) override { deferred_.Reject(error.Value()); }

  const RunOptions options_;
  std::vector<Napi::ObjectReference> kept_alive_;
  const std::vector<Pass> passes_;
  Napi::Promise::Deferred deferred_;
  std::chrono::duration<double, std::milli> elapsed_{};
};

Napi::Value Run(const Napi::CallbackInfo& info) {
  try {
    auto* job = new Job(info.Env(), info[0], info[1].ToObject());
    job->Queue();  // Which deletes it when it is done.
    return job->Promise();
  } catch (const std::invalid_argument& error) {
    throw Napi::TypeError::New(info.Env(), error.what());
  }
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  auto names = Napi::Array::New(env);
  for (const InstructionSet* set : SupportedInstructionSets()) names.Set(names.Length(), set->name);
  exports.Set("instructionSets", names);
  auto opcodes = Napi::Array::New(env);
  for (const char* name : kOpcodeNames) opcodes.Set(opcodes.Length(), name);
  exports.Set("opcodes", opcodes);
  exports.Set("threads", ThreadPool::Shared().size());
  exports.Set("run", Napi::Function::New(env, Run, "run"));
  return exports;
}

}  // namespace

NODE_API_MODULE(tintype_cpu, Init)

}  // namespace tintype
