// Metal's vector types and their operators, as plain structs that a compiler takes apart into
// scalars and then vectorises across pixels. There are no swizzles.

using uchar = unsigned char;
using ushort = unsigned short;
using uint = unsigned int;

template <typename T, int N>
struct vec;

template <typename T>
struct vec<T, 2> {
  T x, y;

  vec() = default;
  inline explicit vec(T all) : x(all), y(all) {}
  inline vec(T x, T y) : x(x), y(y) {}
  template <typename U>
  inline explicit vec(vec<U, 2> other) : x(T(other.x)), y(T(other.y)) {}
  inline T operator[](int i) const { return i == 0 ? x : y; }
};

// clang-format off
template <typename T>
struct vec<T, 3> {
  union { T x, r; };
  union { T y, g; };
  union { T z, b; };

  vec() = default;
  inline explicit vec(T all) : x(all), y(all), z(all) {}
  inline vec(T x, T y, T z) : x(x), y(y), z(z) {}
  template <typename U>
  inline explicit vec(vec<U, 3> other) : x(T(other.x)), y(T(other.y)), z(T(other.z)) {}
  inline T operator[](int i) const { return i == 0 ? x : i == 1 ? y : z; }
};

template <typename T>
struct vec<T, 4> {
  union { T x, r; };
  union { T y, g; };
  union { T z, b; };
  union { T w, a; };

  vec() = default;
  inline explicit vec(T all) : x(all), y(all), z(all), w(all) {}
  inline vec(T x, T y, T z, T w) : x(x), y(y), z(z), w(w) {}
  inline vec(vec<T, 3> first, T w) : x(first.x), y(first.y), z(first.z), w(w) {}
  inline T operator[](int i) const { return i == 0 ? x : i == 1 ? y : i == 2 ? z : w; }
};
// clang-format on

using float2 = vec<float, 2>;
using float3 = vec<float, 3>;
using float4 = vec<float, 4>;
using int2 = vec<int, 2>;
using int3 = vec<int, 3>;

#define MSL_OPERATOR(V, T, op)                                                                \
  inline V operator op(V a, V b) {                                                            \
    return detail::zip(a, b, [](T x, T y) __attribute__((always_inline)) { return x op y; }); \
  }                                                                                           \
  inline V operator op(V a, T b) { return a op V(b); }                                        \
  inline V operator op(T a, V b) { return V(a) op b; }                                        \
  inline V& operator op## = (V & a, V b) { return a = a op b; }                               \
  inline V& operator op## = (V & a, T b) { return a = a op b; }

#define MSL_OPERATORS(V, T) \
  MSL_OPERATOR(V, T, +)     \
  MSL_OPERATOR(V, T, -)     \
  MSL_OPERATOR(V, T, *)     \
  MSL_OPERATOR(V, T, /)     \
  inline V operator-(V a) { return T(0) - a; }

namespace detail {

template <typename T, int N, typename F>
inline vec<T, N> zip(vec<T, N> a, vec<T, N> b, F f) {
  if constexpr (N == 2) return {f(a.x, b.x), f(a.y, b.y)};
  if constexpr (N == 3) return {f(a.x, b.x), f(a.y, b.y), f(a.z, b.z)};
  if constexpr (N == 4) return {f(a.x, b.x), f(a.y, b.y), f(a.z, b.z), f(a.w, b.w)};
}

}  // namespace detail

MSL_OPERATORS(float2, float)
MSL_OPERATORS(float3, float)
MSL_OPERATORS(float4, float)
MSL_OPERATORS(int2, int)
MSL_OPERATORS(int3, int)

#undef MSL_OPERATOR
#undef MSL_OPERATORS
