// A divisor this near zero is zero: the quotient could overflow.
inline float quotient_of(float a, float b) {
  return abs(b) > 1.0e-20f ? a / copysign(max(abs(b), 1.0e-20f), b) : 0.0f;
}

inline float3 operate(ArithmeticOperation operation, float3 a, float3 b) {
  if (operation == ArithmeticOperation::add) return a + b;
  if (operation == ArithmeticOperation::subtract) return a - b;
  if (operation == ArithmeticOperation::multiply) return a * b;
  return float3(quotient_of(a.r, b.r), quotient_of(a.g, b.g), quotient_of(a.b, b.b));
}

inline float3 arithmetic(float3 image, float3 secondary, constant ArithmeticParams& p) {
  float3 result = operate(p.operation, p.primaryScale * image, p.secondaryScale * secondary);
  return min(max(result + p.bias, p.min), p.max);
}
