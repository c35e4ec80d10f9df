inline float invert_mask(float mask) { return 1.0f - mask; }
