title: Long welded joints
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  L_lap: {title: Length of the lap along the force, unit: mm}

  beta_Lw:
    title: Reduction for a long lap
    clause: 4.11 (4.9)
    evidence: weak
    formula: Min(1.0, 1.2 - 0.2 * L_lap / (150 * a))
