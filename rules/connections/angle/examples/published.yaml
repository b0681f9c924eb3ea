title: A published example of an angle
applies_to: angle

examples:
  - title: A wind brace on two bolts
    source: Steelynx
    note: Its shear path for block tearing is too short, so only its tension area is taken.
    design: {gusset: null, member: {section: L70x70x7, fy: 355, fu: 470}}
    expect: {beta_angle: 0.63, A_net: 814, N_u_Rd: 194, F_v_Rd: 60.288, "F_b_Rd[bolt=1]": 77.99, "A_nt[path=side_1]": 182}
