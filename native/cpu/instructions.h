// The instructions of a built kernel's program. Each makes one float at every pixel of a span, from
// up to three others. src/core/custom-kernel/compile.ts writes programs in them, by name.

#pragma once

// X(name, how many registers it reads, its result from their values a, b and c)
#define TINTYPE_INSTRUCTIONS(X)                      \
  X(literal, 0, as_type<float>(operands[0]))         \
  X(uniform, 0, uniforms[operands[0]])               \
  X(pi, 0, M_PI_F)                                   \
  X(add, 2, a + b)                                   \
  X(subtract, 2, a - b)                              \
  X(multiply, 2, (a * b))                            \
  X(negate, 1, -a)                                   \
  X(abs, 1, abs(a))                                  \
  X(sign, 1, sign(a))                                \
  X(floor, 1, floor(a))                              \
  X(ceil, 1, ceil(a))                                \
  X(fract, 1, fract(a))                              \
  X(saturate, 1, saturate(a))                        \
  X(min, 2, min(a, b))                               \
  X(max, 2, max(a, b))                               \
  X(step, 2, step(a, b))                             \
  X(mix, 3, mix(a, b, c))                            \
  X(bounded, 1, bounded(a))                          \
  X(bounded_color, 1, bounded_color(a))              \
  X(nearest_whole, 1, nearest_whole(a))              \
  X(safe_divide, 2, safe_divide(a, b))               \
  X(safe_mod, 2, safe_mod(a, b))                     \
  X(safe_pow, 2, safe_pow(a, b))                     \
  X(safe_sqrt, 1, safe_sqrt(a))                      \
  X(safe_exp, 1, safe_exp(a))                        \
  X(safe_log, 1, safe_log(a))                        \
  X(safe_sin, 1, safe_sin(a))                        \
  X(safe_cos, 1, safe_cos(a))                        \
  X(safe_tan, 1, safe_tan(a))                        \
  X(safe_asin, 1, safe_asin(a))                      \
  X(safe_acos, 1, safe_acos(a))                      \
  X(safe_atan, 1, safe_atan(a))                      \
  X(safe_atan2, 2, safe_atan2(a, b))                 \
  X(safe_clamp, 3, safe_clamp(a, b, c))              \
  X(safe_smoothstep, 3, safe_smoothstep(a, b, c))    \
  X(is_less, 2, is_less(a, b))                       \
  X(is_greater, 2, is_greater(a, b))                 \
  X(is_at_most, 2, is_at_most(a, b))                 \
  X(is_at_least, 2, is_at_least(a, b))               \
  X(choose, 3, choose(a, b, c))                      \
  X(turned_x, 3, turned_by(float2(a, b), c).x)       \
  X(turned_y, 3, turned_by(float2(a, b), c).y)       \
  X(luma, 3, luma(float3(a, b, c)))                  \
  X(red_of_hsv, 3, from_hsv(a, b, c).r)              \
  X(green_of_hsv, 3, from_hsv(a, b, c).g)            \
  X(blue_of_hsv, 3, from_hsv(a, b, c).b)             \
  X(hue_of_rgb, 3, to_hsv(float3(a, b, c)).x)        \
  X(saturation_of_rgb, 3, to_hsv(float3(a, b, c)).y) \
  X(value_of_rgb, 3, to_hsv(float3(a, b, c)).z)      \
  X(noise_at, 3, noise_at(float2(a, b), c))          \
  X(random_at, 3, random_at(float2(a, b), c))

namespace tintype {

#define X(name, operand_count, result) name,
enum class Opcode : int { TINTYPE_INSTRUCTIONS(X) };
#undef X

#define X(name, operand_count, result) #name,
constexpr const char* kOpcodeNames[] = {TINTYPE_INSTRUCTIONS(X)};
#undef X

#define X(name, operand_count, result) operand_count,
constexpr int kOperandCounts[] = {TINTYPE_INSTRUCTIONS(X)};
#undef X

// The first registers are the four channels of each of up to three arguments, and are only read.
constexpr int kArgumentRegisters = 12;
constexpr int kMaxRegisters = 1024;

struct Instruction {
  Opcode opcode;
  int target;
  // Registers, except that `literal` has a float's bits here and `uniform` the index of a word.
  int operands[3];
};

}  // namespace tintype
