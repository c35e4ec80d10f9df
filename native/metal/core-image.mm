// The system's filters and decoders. A bitmap is premultiplied RGBA floats in extended linear sRGB,
// top row first. Coordinates arrive as Core Image has them, from the bottom left.

#import <CoreImage/CoreImage.h>

#include <algorithm>

#include "bridge.h"

namespace tintype {
namespace {

const size_t kBytesPerPixel = 4 * sizeof(float);

// These three last as long as the process.
CGColorSpaceRef WorkingSpace() {
  static CGColorSpaceRef space = CGColorSpaceCreateWithName(kCGColorSpaceExtendedLinearSRGB);
  return space;
}

CGColorSpaceRef EncodedSpace() {
  static CGColorSpaceRef space = CGColorSpaceCreateWithName(kCGColorSpaceSRGB);
  return space;
}

CIContext* Context() {
  static CIContext* context = [CIContext contextWithOptions:@{
    kCIContextWorkingFormat : @(kCIFormatRGBAf),
    kCIContextCacheIntermediates : @NO,
  }];
  if (!context) Fail(@"Core Image could not start");
  return context;
}

std::vector<CGFloat> NumbersOf(Napi::Value array) {
  std::vector<CGFloat> numbers;
  for (Napi::Value item : ItemsOf(array)) numbers.push_back(NumberOf(item));
  return numbers;
}

Napi::Value ListOf(Napi::Env env, const std::vector<CGFloat>& numbers) {
  Napi::Array list = Napi::Array::New(env);
  for (CGFloat number : numbers) list.Set(list.Length(), Napi::Number::New(env, number));
  return list;
}

// Vectors and colours become lists of numbers, and what JavaScript has no form for becomes `true`.
Napi::Value PlainOf(Napi::Env env, id object) {
  if (!object) return env.Undefined();
  if ([object isKindOfClass:[NSString class]]) {
    const char* text = static_cast<NSString*>(object).UTF8String;
    return Napi::String::New(env, text ? text : "");
  }
  if ([object isKindOfClass:[NSNumber class]]) {
    return Napi::Number::New(env, static_cast<NSNumber*>(object).doubleValue);
  }
  if ([object isKindOfClass:[CIColor class]]) {
    CIColor* color = object;
    return ListOf(env, {color.red, color.green, color.blue, color.alpha});
  }
  if ([object isKindOfClass:[CIVector class]]) {
    CIVector* vector = object;
    std::vector<CGFloat> numbers;
    for (size_t i = 0; i < vector.count; ++i) numbers.push_back([vector valueAtIndex:i]);
    return ListOf(env, numbers);
  }
  if ([object isKindOfClass:[NSArray class]]) {
    Napi::Array list = Napi::Array::New(env);
    for (id item in static_cast<NSArray*>(object)) list.Set(list.Length(), PlainOf(env, item));
    return list;
  }
  if ([object isKindOfClass:[NSDictionary class]]) {
    NSDictionary* dictionary = object;
    Napi::Object record = Napi::Object::New(env);
    for (id key in dictionary) {
      record.Set(PlainOf(env, key), PlainOf(env, [dictionary objectForKey:key]));
    }
    return record;
  }
  return Napi::Boolean::New(env, true);
}

Napi::Value ListFilters(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  Napi::Array list = Napi::Array::New(env);
  for (NSString* name in [CIFilter filterNamesInCategory:kCICategoryBuiltIn]) {
    CIFilter* filter = [CIFilter filterWithName:name];
    Napi::Object entry = Napi::Object::New(env);
    entry.Set("name", PlainOf(env, name));
    entry.Set("description", PlainOf(env, [CIFilter localizedDescriptionForFilterName:name]));
    entry.Set("inputKeys", PlainOf(env, filter.inputKeys));
    entry.Set("attributes", PlainOf(env, filter.attributes));
    list.Set(list.Length(), entry);
  }
  return list;
}

std::span<uint8_t> BitmapOf(Napi::Value memory, CGSize size) {
  const std::span<uint8_t> bytes = BytesOf(memory);
  const size_t length = size_t(size.width) * size_t(size.height) * kBytesPerPixel;
  if (length > bytes.size()) Fail(@"a bitmap is larger than its memory");
  return bytes.first(length);
}

// The image reads the memory in place, whenever it is rendered.
CIImage* ImageOf(Napi::Object input) {
  const CGSize size = CGSizeMake(NumberOf(input.Get("width")), NumberOf(input.Get("height")));
  const std::span<uint8_t> bytes = BitmapOf(input.Get("memory"), size);
  NSData* data = [NSData dataWithBytesNoCopy:bytes.data() length:bytes.size() freeWhenDone:NO];
  CIImage* image = [CIImage imageWithBitmapData:data
                                    bytesPerRow:size_t(size.width) * kBytesPerPixel
                                           size:size
                                         format:kCIFormatRGBAf
                                     colorSpace:WorkingSpace()];
  return input.Get("repeatsEdges").ToBoolean().Value() ? [image imageByClampingToExtent] : image;
}

id InputOf(Napi::Object input) {
  if (input.Has("memory")) return ImageOf(input);
  if (input.Has("number")) return [NSNumber numberWithDouble:NumberOf(input.Get("number"))];
  if (input.Has("vector")) {
    const std::vector<CGFloat> values = NumbersOf(input.Get("vector"));
    return [CIVector vectorWithValues:values.data() count:values.size()];
  }
  const std::vector<CGFloat> color = NumbersOf(input.Get("color"));
  return [CIColor colorWithRed:color.at(0)
                         green:color.at(1)
                          blue:color.at(2)
                         alpha:color.at(3)
                    colorSpace:EncodedSpace()];
}

Napi::Value FilterImage(const Napi::CallbackInfo& info) {
  NSString* name = StringOf(info[0]);
  NSMutableDictionary* inputs = [NSMutableDictionary new];
  for (Napi::Value each : ItemsOf(info[1])) {
    const Napi::Object input = each.As<Napi::Object>();
    [inputs setObject:InputOf(input) forKey:StringOf(input.Get("key"))];
  }
  return InBackground(info[1].As<Napi::Object>(), [name, inputs]() -> id {
    CIFilter* filter = [CIFilter filterWithName:name];
    [filter setDefaults];
    for (NSString* key in inputs) [filter setValue:[inputs objectForKey:key] forKey:key];
    CIImage* image = filter.outputImage;
    if (!image) Fail(@"it gives no picture from these inputs");
    return image;
  });
}

Napi::Value OpenImage(const Napi::CallbackInfo& info) {
  NSURL* url = [NSURL fileURLWithPath:StringOf(info[0])];
  return InBackground(Napi::Object::New(info.Env()), [url]() -> id {
    NSDictionary* options = @{kCIImageApplyOrientationProperty : @YES};
    CIImage* image = [CIImage imageWithContentsOfURL:url options:options];
    if (!image) Fail(@"the system does not read it");
    return image;
  });
}

Napi::Value DescribeImage(const Napi::CallbackInfo& info) {
  CIImage* image = ObjectOf(info[0]);
  const CGRect extent = image.extent;
  Napi::Object facts = Napi::Object::New(info.Env());
  facts.Set("extent", ListOf(info.Env(), {extent.origin.x, extent.origin.y, extent.size.width,
                                          extent.size.height}));
  facts.Set("properties", PlainOf(info.Env(), image.properties));
  return facts;
}

Napi::Value RenderImage(const Napi::CallbackInfo& info) {
  CIImage* image = ObjectOf(info[0]);
  const std::vector<CGFloat> rect = NumbersOf(info[1]);
  const CGRect bounds = CGRectMake(rect.at(0), rect.at(1), rect.at(2), rect.at(3));
  const std::span<uint8_t> bytes = BitmapOf(info[2], bounds.size);
  Napi::Object used = Napi::Object::New(info.Env());
  used.Set("memory", info[2]);

  return InBackground(used, [image, bounds, bytes]() -> id {
    std::fill_n(bytes.data(), bytes.size(), 0);  // For whatever the image does not cover.
    [Context() render:image
             toBitmap:bytes.data()
             rowBytes:ptrdiff_t(size_t(bounds.size.width) * kBytesPerPixel)
               bounds:bounds
               format:kCIFormatRGBAf
           colorSpace:WorkingSpace()];
    return nil;
  });
}

}  // namespace

void ExportCoreImage(Napi::Object exports) {
  Export(exports, "listFilters", ListFilters);
  Export(exports, "filterImage", FilterImage);
  Export(exports, "openImage", OpenImage);
  Export(exports, "describeImage", DescribeImage);
  Export(exports, "renderImage", RenderImage);
}

}  // namespace tintype
