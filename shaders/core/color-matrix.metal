inline float3 color_matrix(float3 color, constant ColorMatrixParams& p) {
  return float3(dot(color, float3(p.rows[0], p.rows[1], p.rows[2])),
                dot(color, float3(p.rows[3], p.rows[4], p.rows[5])),
                dot(color, float3(p.rows[6], p.rows[7], p.rows[8])));
}
