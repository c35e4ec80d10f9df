#include "bridge.h"

#import <Metal/Metal.h>

#include <exception>
#include <stdexcept>
#include <string>
#include <utility>

namespace tintype {
namespace {

struct Held {
  id object;
};

Held& Unwrap(Napi::Value value) { return *value.As<Napi::External<Held>>().Data(); }

// An NSException is not a std::exception, and would end the process if it went further.
void Guarded(const std::function<void()>& body) {
  std::exception_ptr failure;
  @autoreleasepool {  // Which is not drained if an exception leaves it.
    try {
      @try {
        body();
      } @catch (NSException* exception) {
        Fail(exception.reason);
      }
    } catch (...) {
      failure = std::current_exception();
    }
  }
  if (failure) std::rethrow_exception(failure);
}

class Job : public Napi::AsyncWorker {
 public:
  Job(Napi::Object used, std::function<id()> work)
      : AsyncWorker(used.Env(), "tintype:metal"),
        used_(Napi::Persistent(used)),
        work_(std::move(work)),
        deferred_(used.Env()) {}

  Napi::Promise Promise() const { return deferred_.Promise(); }

 private:
  void Execute() override {
    Guarded([this] { result_ = work_(); });
  }

  void OnOK() override { deferred_.Resolve(HandleOf(Env(), result_)); }
  void OnError(const Napi::Error& error) override { deferred_.Reject(error.Value()); }

  Napi::ObjectReference used_;
  std::function<id()> work_;
  Napi::Promise::Deferred deferred_;
  id result_ = nil;
};

}  // namespace

void Fail(NSString* reason) {
  throw std::runtime_error(reason ? reason.UTF8String : "no reason was given");
}

NSString* StringOf(Napi::Value value) {
  const std::string text = value.As<Napi::String>().Utf8Value();
  return [NSString stringWithUTF8String:text.c_str()];
}

double NumberOf(Napi::Value value) { return value.As<Napi::Number>().DoubleValue(); }

std::vector<Napi::Value> ItemsOf(Napi::Value array) {
  const Napi::Array list = array.As<Napi::Array>();
  std::vector<Napi::Value> items;
  for (uint32_t index = 0; index < list.Length(); ++index) items.push_back(list.Get(index));
  return items;
}

std::span<uint8_t> BytesOf(Napi::Value value) {
  if (value.IsTypedArray()) {
    Napi::Uint8Array bytes = value.As<Napi::Uint8Array>();
    return std::span<uint8_t>(bytes.Data(), bytes.ByteLength());
  }
  id<MTLBuffer> buffer = ObjectOf(value);
  return std::span<uint8_t>(static_cast<uint8_t*>([buffer contents]), buffer.length);
}

Napi::Value HandleOf(Napi::Env env, id object) {
  return Napi::External<Held>::New(env, new Held{object},
                                   [](Napi::Env, Held* held) { delete held; });
}

id ObjectOf(Napi::Value handle) {
  id object = Unwrap(handle).object;
  if (!object) Fail(@"an object was used after its release");
  return object;
}

void Release(Napi::Value handle) { Unwrap(handle).object = nil; }

void Export(Napi::Object exports, const char* name,
            Napi::Value (*body)(const Napi::CallbackInfo&)) {
  const auto call = [body](const Napi::CallbackInfo& info) -> Napi::Value {
    Napi::Value result;
    try {
      Guarded([&] { result = body(info); });
    } catch (const std::runtime_error& error) {
      throw Napi::Error::New(info.Env(), error.what());
    }
    return result;
  };
  exports.Set(name, Napi::Function::New(exports.Env(), call, name));
}

Napi::Value InBackground(Napi::Object used, std::function<id()> work) {
  Job* job = new Job(used, std::move(work));
  job->Queue();  // Which deletes it when it is done.
  return job->Promise();
}

}  // namespace tintype
