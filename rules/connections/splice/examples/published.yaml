title: Published examples of splices and net sections
applies_to: splice

examples:
  - title: A cover plate on thick packing
    source: MSB5, example 5.4
    note: It rounds k1 and αb to two decimals.
    design: &packed
      layout: {n1: 2, n2: 2, p1: 160, p2: 150, e1: 40, e2: 55}
      plate: {t: 12, grade: S275}
      packing: 30
    within: 1%
    expect: {beta_p: 0.72, F_v_bolt_Rd: 68, "F_b_Rd[bolt=1]": 126, "F_b_Rd[bolt=3]": 206, F_group_Rd: 272}
  - title: The same under a tying force
    source: MSB5, example 5.4
    design: {<<: *packed, parameters: {gamma_M2: 1.1}}
    within: 1%
    expect: {F_v_bolt_Rd: 77, "F_b_Rd[bolt=1]": 143, "F_b_Rd[bolt=3]": 235, F_group_Rd: 308}
  - title: Six preloaded bolts with two friction planes, at their published resistance
    source: FrameAI
    design: {bolt: {size: M20, class: 10.9, category: C, mu: 0.4}, covers: {count: 2, t: 10, grade: S355}, loads: [{N: 658.56}]}
    expect: {F_p_C: 171.5, slip: 1.0000}

examples_of:
  A_net:
    - {given: {A_g: 4302, t: 15, size: M24, n_1: 3, p_1: 65, n_2: 2, p_2: 60, stagger: 32.5}, expect: 3588, source: "SSB5, Appendix B"}
    - {given: {A_g: 4302, t: 15, size: M24, n_2: 1}, expect: 3912, source: "SSB5, Appendix B"}
  D_net:
    - {given: {size: M20, n_1: 1, n_2: 3, p_2: 60, stagger: 50}, expect: 45.17, source: steelsnakes, note: It gives 451.7 mm² for a plate of 10 mm.}
    - {given: {size: M20, n_1: 1, n_2: 2}, expect: 44.0, source: steelsnakes}
  N_pl_Rd:
    - {given: {A_g: 6260, f_y: 355}, expect: 2222, source: "SSB5, 4.2.1"}
  N_u_Rd:
    - {given: {A_net: 4661, f_u: 510}, expect: 1711, within: 0.1%, source: "SSB5, 4.2.1"}
  N_net_Rd:
    - {given: {A_net: 4707, f_y: 355}, expect: 1671, source: "SSB5, Appendix A"}
