title: The stress in the chord, and what it takes from a joint
note: Forces are positive in tension. The stresses here are positive in compression, as the standard has them.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  N_0a: {title: Force in the chord on side a, unit: kN}
  N_0b: {title: Force in the chord on side b, unit: kN}
  M_0_Ed: {title: Moment in the chord, unit: kNm}
  M_0_op: {title: Moment in the chord out of the plane of the joint, unit: kNm}
  W_el_0: {title: Elastic modulus of the chord, unit: mm3}
  W_el_0_op: {title: Elastic modulus of the chord out of the plane, unit: mm3}

  one_side_idle:
    title: One side of the chord carries next to no force
    document: Statics
    evidence: derived
    jumps: Such a side may be the end of the chord.
    formula: Min(Abs(N_0a), Abs(N_0b)) <= 0.05 * Max(Abs(N_0a), Abs(N_0b))
  sigma_0_M:
    title: Bending stress in the chord
    clause: 7.2.1(3)
    unit: MPa
    note: A moment of either sign is taken to compress the face that the joint is on.
    cases:
      round_chord: sqrt(M_0_Ed**2 + M_0_op**2) / W_el_0
      otherwise: Abs(M_0_Ed) / W_el_0 + Abs(M_0_op) / W_el_0_op
  sigma_0:
    title: Compressive stress in the chord, on its more compressed side
    clause: 7.2.1 (7.1)
    unit: MPa
    formula: -Min(N_0a, N_0b) / A_0 + sigma_0_M
  sigma_p:
    title: Compressive stress in the chord, on its less compressed side
    clause: 7.2.1 (7.2)
    unit: MPa
    formula: -Max(N_0a, N_0b) / A_0 + sigma_0_M
  n_0:
    title: Stress ratio of the chord
    printed: n
    clause: 1.5(6)
    note: &factor The stress is set against fy0 / γM5. Some programs divide the ratio by γM5, which is less safe.
    formula: sigma_0 / (f_y0 / gamma_M5)
  n_p:
    title: Stress ratio of the chord, without the braces' forces
    clause: 1.5(6)
    note: *factor
    formula: sigma_p / (f_y0 / gamma_M5)

  k_p:
    title: Stress function of a circular chord
    clause: Table 7.2
    cases:
      n_p > 0: Max(0, 1 - 0.3 * n_p * (1 + n_p))
      otherwise: "1"
  k_n:
    title: Stress function of a rectangular chord
    clause: Table 7.11
    cases:
      n_0 > 0: Max(0, Min(1, 1.3 - 0.4 * n_0 / beta_i))
      otherwise: "1"
