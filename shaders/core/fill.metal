inline float fill(constant FillParams& p) { return p.value; }
