// Votes are: the sum of weight times depth, the sum of weights, and the most and least sharpness.

inline float4 depth_vote(float sharpness, constant DepthVoteParams& p) {
  float weight = sharpness * sharpness * sharpness * sharpness;
  // A frame that does not reach here, and so has a sharpness under 1, says nothing of the least.
  return float4(weight * p.depth, weight, sharpness, sharpness < 1.0f ? 1.0e9f : sharpness);
}

inline float4 depth_tally(float4 votes, float4 vote) {
  return float4(votes.x + vote.x, votes.y + vote.y, max(votes.z, vote.z), min(votes.w, vote.w));
}

// The depth times how sure it is, and how sure: not at all where focusing made little difference.
inline float2 depth_decide(float4 votes) {
  float sure = 1.0e-6f + smoothstep(2.0f, 10.0f, votes.z / max(votes.w, 1.0f));
  return float2(votes.x / max(votes.y, 1.0e-20f), 1.0f) * sure;
}

inline float depth_guess(float2 known) { return saturate(known.x / max(known.y, 1.0e-20f)); }

inline float depth_fill_in(float2 known, float around) {
  return mix(around, depth_guess(known), saturate(2.0f * known.y));
}
