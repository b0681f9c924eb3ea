title: Long bolted joints
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  L_j: {title: Length of the joint along the force, clause: "3.8", unit: mm, default: 0*mm}

  beta_Lf:
    title: Reduction for a long joint
    clause: 3.8 (3.5)
    evidence: weak
    cases:
      L_j > 15 * d: Max(0.75, 1 - (L_j - 15 * d) / (200 * d))
      otherwise: "1"
    examples:
      - {given: {d: 20, L_j: 350}, expect: 0.9875, source: LLE4000}
