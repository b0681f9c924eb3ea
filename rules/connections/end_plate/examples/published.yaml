title: A published example of a partial-depth end plate
applies_to: end_plate

examples:
  - title: Six rows, in shear and in tying
    source: MSB5, example 2.4
    note: >
      It rounds k1 and αb to two decimals. Its mode 2 does not follow from its inputs, and is left out. Block tearing
      is for half of the plate, of 1182 kN in all.
    design: {bolt.dw: 37, loads: [{V: 902}, {tie: 1513}]}
    within: 1%
    expect:
      F_v_Rd: 94
      k_1: 2.12
      F_b_Rd[bolt=1]: 107
      F_b_Rd[bolt=3]: 142
      bolt_group_shear: 1.000
      half.V_eff_Rd[least]: 591
      tie.F_T_1_Rd: 493
      tie_web: 1.000
  - title: The beam's web along the plate
    source: MSB5, example 2.4
    note: It counts the whole area of the web. We count 0.9 of it, which is 10 % safer.
    expect: {strip.V_pl_Rd: 614 within 10%}
