title: Slip resistance
document: EN 1993-1-8:2005
evidence: confirmed

sets:
  slip_checks: [slip, slip_factor_impossible, slip_factor_untested, slip_factor_twice]

rules:
  F_v_Ed_ser: {title: Shear force on a bolt in service, unit: kN}
  F_t_Ed_ser: {title: Tension in a bolt in service, unit: kN, default: 0*kN}

  mu:
    title: Slip factor
    clause: Table 3.7
    table:
      by: friction_class
      rows: {A: 0.5, B: 0.4, C: 0.3, D: 0.2}
  k_s:
    title: Factor for the kind of hole
    clause: Table 3.6
    note: The values for an oversized hole and for a long slot along the force are recalled.
    note_when: oversized or long_slot
    cases:
      slot_along and long_slot: "0.63"
      long_slot: "0.70"
      slot_along: "0.76"
      slot_across or oversized: "0.85"
      otherwise: "1.0"
  F_p_full:
    title: Full preload
    printed: F_p_C
    clause: 3.9.1 (3.7)
    unit: kN
    formula: 0.7 * f_ub * A_s
    examples:
      - {given: {size: M18, bolt_class: 10.9}, expect: 134.4, source: "SSB5, Appendix A"}
      - {given: {size: M22, bolt_class: 10.9}, expect: 212.1, source: "SSB5, Appendix A"}
  F_p_C:
    title: Preload that resists slip
    clause: 3.9.1(2)
    unit: kN
    formula: F_p_full
  F_clamp:
    title: Preload that the tension leaves
    clause: 3.9.2 (3.8)
    unit: kN
    formula: Max(0, F_p_C - 0.8 * (F_t_Ed_ser if category == 'B' else F_t_Ed))
  F_s_Rd:
    title: Slip resistance of a bolt, in all its planes
    clause: 3.9.1 (3.6)
    unit: kN
    applies: slip_resistant
    formula: k_s * n_planes * mu * F_clamp / (gamma_M3_ser if category == 'B' else gamma_M3)
    examples:
      - {given: {size: M12, bolt_class: 8.8, category: B, mu: 0.2}, expect: 8.58, source: Orange Book}
      - {given: {size: M16, bolt_class: 8.8, category: B, friction_class: D}, expect: 16.0, source: Orange Book}
      - {given: {size: M20, bolt_class: 8.8, category: B, friction_class: A}, expect: 62.4, source: Orange Book}
      - {given: {size: M24, bolt_class: 8.8, category: B, mu: 0.5}, expect: 89.9, source: Orange Book}
      - {given: {size: M30, bolt_class: 8.8, category: B, mu: 0.5}, expect: 143, source: Orange Book}
      - {given: {size: M20, bolt_class: 10.9, category: B, mu: 0.2}, expect: 31.2, source: Orange Book}
      - {given: {size: M24, bolt_class: 10.9, category: B, mu: 0.5}, expect: 112, source: Orange Book}
      - {given: {size: M18, bolt_class: 10.9, category: C, mu: 0.5, n_planes: 2}, expect: 107.52, source: "SSB5, Appendix A"}
      - {given: {size: M24, bolt_class: 10.9, category: C, mu: 0.5}, expect: 98.84, source: "SSB5, Appendix B"}
      - {given: {size: M20, bolt_class: 10.9, category: C, friction_class: B, n_planes: 2}, expect: 109.76, source: FrameAI}
      - {given: {size: M20, bolt_class: 10.9, category: C, friction_class: C, F_t_Ed: 13.6258}, expect: 38.5438, source: LLE4000}

  slip:
    title: Slip
    clause: 3.9, Table 3.2
    applies: slip_resistant
    check: (F_v_Ed_ser if category == 'B' else F_v_Ed) <= F_s_Rd
    message: The joint slips. Tension in the bolts takes away preload.
  slip_factor_impossible:
    refuse: A slip factor of {mu} is not possible.
    when: mu > 1
    key: mu
    fix: Table 3.7 gives 0.2 to 0.5.
  slip_factor_untested:
    warn: A slip factor of {mu} is above every class of Table 3.7, so it must come from tests.
    when: Given(mu) and mu > 0.5
  slip_factor_twice:
    warn: Both a slip factor and a class of surface are given. The slip factor {mu} has been used.
    fix: Give only one of mu and friction_class.
    when: Given(mu) and Given(friction_class)
