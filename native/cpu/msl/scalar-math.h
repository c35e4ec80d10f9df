// Metal's scalar functions. A call into libm would stop a loop from vectorising, so the
// transcendental ones are minimax polynomials; `math.test.ts` holds each to its stated error.

constexpr float M_PI_F = 3.14159265358979f;
constexpr float FLT_MAX = __FLT_MAX__;

template <typename To, typename From>
inline To as_type(From value) {
  return __builtin_bit_cast(To, value);
}

inline int min(int a, int b) { return a < b ? a : b; }
inline int max(int a, int b) { return a > b ? a : b; }
inline int clamp(int x, int low, int high) { return min(max(x, low), high); }
inline int abs(int x) { return x < 0 ? -x : x; }

// These two forms become single instructions; a conditional would become a branch or a blend.
inline float min(float a, float b) { return __builtin_fminf(a, b); }
inline float max(float a, float b) { return __builtin_fmaxf(a, b); }
inline float clamp(float x, float low, float high) { return min(max(x, low), high); }
inline float saturate(float x) { return clamp(x, 0.0f, 1.0f); }
inline float abs(float x) { return __builtin_fabsf(x); }
inline float copysign(float size, float sign) { return __builtin_copysignf(size, sign); }
inline float sign(float x) { return x > 0.0f ? 1.0f : x < 0.0f ? -1.0f : 0.0f; }
inline float sqrt(float x) { return __builtin_sqrtf(x); }
inline float mix(float a, float b, float t) { return a + (b - a) * t; }
inline float step(float edge, float x) { return x < edge ? 0.0f : 1.0f; }

inline float smoothstep(float from, float to, float x) {
  float t = saturate((x - from) / (to - from));
  return t * t * (3.0f - 2.0f * t);
}

#if defined(__x86_64__) && !defined(__SSE4_1__)
// SSE2 has no rounding instruction. Floats from 2^23 up are whole already.
inline float floor(float x) {
  float truncated = float(int(clamp(x, -8388608.0f, 8388608.0f)));
  return abs(x) < 8388608.0f ? truncated - (truncated > x ? 1.0f : 0.0f) : x;
}
#else
inline float floor(float x) { return __builtin_floorf(x); }
#endif

inline float ceil(float x) { return -floor(-x); }
inline float fract(float x) { return min(x - floor(x), 0x1.fffffep-1f); }

// Absolute error 5e-7 near 1, relative elsewhere. `x` must be positive.
inline float log2(float x) {
  // x is 2^exponent times a mantissa between the square roots of a half and of two.
  int bits = as_type<int>(x);
  int exponent = int(uint(bits) - 0x3f3504f3u) >> 23;
  float t = as_type<float>(uint(bits) - (uint(exponent) << 23)) - 1.0f;
  float square = t * t;
  float low = (0.480465014f - 0.358961895f * t) * square + (1.44269973f - 0.721375871f * t);
  float high = 0.170632822f * square + (0.297262909f - 0.272697534f * t);
  return (high * (square * square) + low) * t + float(exponent);
}

// Relative error 3e-7. It stops at the ends of the normal floats, and is exact at whole numbers.
inline float exp2(float x) {
  // Adding 1.5 * 2^23 rounds to a whole number, and leaves that number in the low bits.
  float held = clamp(x, -126.0f, 127.0f);
  float shifted = held + 12582912.0f;
  float t = held - (shifted - 12582912.0f);
  float square = t * t;
  float high = 0.00132647239f * square + (0.0555073375f + 0.00967151287f * t);
  float power = (high * square + (0.693146978f + 0.240222421f * t)) * t + 1.0f;
  return as_type<float>(as_type<uint>(power) + (as_type<uint>(shifted) << 23));
}

inline float exp(float x) { return exp2(x * 1.44269504f); }
inline float log(float x) { return log2(x) * 0.693147181f; }

// In Metal a negative `x` gives NaN, so a shader must not pass one.
inline float pow(float x, float y) {
  return x > 0.0f ? exp2(y * log2(x)) : y == 0.0f ? 1.0f : 0.0f;
}

// Absolute error 3e-7.
inline float sinpi(float x) {
  float turn = x - 2.0f * floor(0.5f * x + 0.5f);
  float t = copysign(min(abs(turn), 1.0f - abs(turn)), turn);
  float s = t * t;
  return t * (3.14159258f +
              s * (-5.16770688f + s * (2.5500314f + s * (-0.598045305f + s * 0.0772203544f))));
}

inline float cospi(float x) { return sinpi(0.5f - abs(x)); }
inline float sin(float x) { return sinpi(x * (1.0f / M_PI_F)); }
inline float cos(float x) { return cospi(x * (1.0f / M_PI_F)); }

// Absolute error 1e-6. In Metal both arguments zero may give NaN, so a shader must not pass that.
inline float atan2(float y, float x) {
  float t = min(abs(x), abs(y)) / max(max(abs(x), abs(y)), 1.0e-37f);
  float s = t * t;
  float high = -0.132333343f + s * (0.0796235262f + s * (-0.0336040938f + s * 0.006811752f));
  float octant = t * (0.999996112f + s * (-0.333173679f + s * (0.198078137f + s * high)));
  float quadrant = abs(y) > abs(x) ? 0.5f * M_PI_F - octant : octant;
  return copysign(x < 0.0f ? M_PI_F - quadrant : quadrant, y);
}
