// See Foundation/Foundation.h. This has the part of Core Graphics that Core Image brings with it.

#pragma once

#import <Foundation/Foundation.h>

typedef double CGFloat;
typedef const struct __CFString* CFStringRef;
typedef struct CGColorSpace* CGColorSpaceRef;
typedef int CIFormat;

struct CGPoint {
  CGFloat x, y;
};

struct CGSize {
  CGFloat width, height;
};

struct CGRect {
  CGPoint origin;
  CGSize size;
};

extern CGSize CGSizeMake(CGFloat width, CGFloat height);
extern CGRect CGRectMake(CGFloat x, CGFloat y, CGFloat width, CGFloat height);
extern CGColorSpaceRef CGColorSpaceCreateWithName(CFStringRef name);

extern const CFStringRef kCGColorSpaceExtendedLinearSRGB;
extern const CFStringRef kCGColorSpaceSRGB;
extern const CIFormat kCIFormatRGBAf;
extern NSString* const kCICategoryBuiltIn;
extern NSString* const kCIContextCacheIntermediates;
extern NSString* const kCIContextWorkingFormat;
extern NSString* const kCIImageApplyOrientationProperty;

@interface CIVector : NSObject
@property(readonly) size_t count;
+ (instancetype)vectorWithValues:(const CGFloat*)values count:(size_t)count;
- (CGFloat)valueAtIndex:(size_t)index;
@end

@interface CIColor : NSObject
@property(readonly) CGFloat red;
@property(readonly) CGFloat green;
@property(readonly) CGFloat blue;
@property(readonly) CGFloat alpha;
+ (instancetype)colorWithRed:(CGFloat)red
                       green:(CGFloat)green
                        blue:(CGFloat)blue
                       alpha:(CGFloat)alpha
                  colorSpace:(CGColorSpaceRef)space;
@end

@interface CIImage : NSObject
@property(readonly) CGRect extent;
@property(readonly) NSDictionary* properties;
+ (CIImage*)imageWithBitmapData:(NSData*)data
                    bytesPerRow:(size_t)bytesPerRow
                           size:(CGSize)size
                         format:(CIFormat)format
                     colorSpace:(CGColorSpaceRef)space;
+ (CIImage*)imageWithContentsOfURL:(NSURL*)url options:(NSDictionary*)options;
- (CIImage*)imageByClampingToExtent;
@end

@interface CIFilter : NSObject
@property(readonly) NSArray* inputKeys;
@property(readonly) NSDictionary* attributes;
@property(readonly) CIImage* outputImage;
+ (CIFilter*)filterWithName:(NSString*)name;
+ (NSArray*)filterNamesInCategory:(NSString*)category;
+ (NSString*)localizedDescriptionForFilterName:(NSString*)name;
- (void)setDefaults;
@end

@interface CIContext : NSObject
+ (CIContext*)contextWithOptions:(NSDictionary*)options;
- (void)render:(CIImage*)image
      toBitmap:(void*)data
      rowBytes:(ptrdiff_t)rowBytes
        bounds:(CGRect)bounds
        format:(CIFormat)format
    colorSpace:(CGColorSpaceRef)space;
@end
