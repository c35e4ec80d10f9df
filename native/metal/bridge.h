// Between JavaScript and Objective-C. The shapes that cross are declared, and checked, in
// src/engine/backends/metal/addon.ts.

#pragma once

#import <Foundation/Foundation.h>
#include <napi.h>

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace tintype {

void ExportGpu(Napi::Object exports);
void ExportCoreImage(Napi::Object exports);

[[noreturn]] void Fail(NSString* reason);

NSString* StringOf(Napi::Value value);
double NumberOf(Napi::Value value);
std::vector<Napi::Value> ItemsOf(Napi::Value array);

// The memory of a typed array, or of a Metal buffer's handle.
std::span<uint8_t> BytesOf(Napi::Value value);

// A handle keeps its object until it is released or collected.
Napi::Value HandleOf(Napi::Env env, id object);
id ObjectOf(Napi::Value handle);
void Release(Napi::Value handle);

// Exports a function that has an autorelease pool, and whose exceptions become JavaScript errors.
void Export(Napi::Object exports, const char* name, Napi::Value (*body)(const Napi::CallbackInfo&));

// Runs `work` on another thread, while `used` is kept from the garbage collector. The promise gives
// a handle of the work's result.
Napi::Value InBackground(Napi::Object used, std::function<id()> work);

}  // namespace tintype
