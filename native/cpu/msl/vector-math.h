// Metal's functions on vectors. It widens a scalar argument to a vector; these overloads do the
// same.

#define MSL_UNARY(V, name)                                                                         \
  inline V name(V a) {                                                                             \
    return detail::zip(a, a, [](auto x, auto) __attribute__((always_inline)) { return name(x); }); \
  }

#define MSL_BINARY(V, T, name)                                                                    \
  inline V name(V a, V b) {                                                                       \
    return detail::zip(a, b, [](T x, T y) __attribute__((always_inline)) { return name(x, y); }); \
  }                                                                                               \
  inline V name(V a, T b) { return name(a, V(b)); }                                               \
  inline V name(T a, V b) { return name(V(a), b); }

#define MSL_ORDERED(V, T)                                               \
  MSL_UNARY(V, abs)                                                     \
  MSL_BINARY(V, T, min)                                                 \
  MSL_BINARY(V, T, max)                                                 \
  inline V clamp(V x, V low, V high) { return min(max(x, low), high); } \
  inline V clamp(V x, T low, T high) { return min(max(x, low), high); }

#define MSL_REAL(V)                                           \
  MSL_ORDERED(V, float)                                       \
  MSL_UNARY(V, saturate)                                      \
  MSL_UNARY(V, sign)                                          \
  MSL_UNARY(V, sqrt)                                          \
  MSL_UNARY(V, floor)                                         \
  MSL_UNARY(V, ceil)                                          \
  MSL_UNARY(V, fract)                                         \
  MSL_UNARY(V, log2)                                          \
  MSL_UNARY(V, exp2)                                          \
  MSL_BINARY(V, float, copysign)                              \
  MSL_BINARY(V, float, pow)                                   \
  MSL_BINARY(V, float, step)                                  \
  inline V mix(V a, V b, V t) { return a + (b - a) * t; }     \
  inline V mix(V a, V b, float t) { return a + (b - a) * t; } \
  inline float length_squared(V a) { return dot(a, a); }      \
  inline float length(V a) { return sqrt(dot(a, a)); }        \
  inline float distance(V a, V b) { return length(a - b); }

inline float dot(float2 a, float2 b) { return a.x * b.x + a.y * b.y; }
inline float dot(float3 a, float3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline float dot(float4 a, float4 b) { return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w; }

MSL_REAL(float2)
MSL_REAL(float3)
MSL_REAL(float4)
MSL_ORDERED(int2, int)
MSL_ORDERED(int3, int)

#undef MSL_UNARY
#undef MSL_BINARY
#undef MSL_ORDERED
#undef MSL_REAL
