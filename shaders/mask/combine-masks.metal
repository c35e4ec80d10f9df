// Masks combine as coverages do, which leaves no crease where two soft edges cross.
inline float combine_masks(float mask, float other, constant CombineMasksParams& p) {
  float both = mask * other;
  if (p.operation == CombineMasksOperation::intersect) return both;
  return p.operation == CombineMasksOperation::subtract ? mask - both : (mask - both) + other;
}
