title: An I section under axial force, with shear and bending
note: It is the member's cross-section at the face of its joint, for the forces that the joint is given.
document: EN 1993-1-1:2005
evidence: recalled

rules:
  N_V_Rd:
    title: Axial resistance of the section, reduced for high shear
    clause: 6.2.4, 6.2.10
    unit: kN
    formula: (A_I - rho_V * A_v) * f_y / gamma_M0
  n_axial:
    title: Share of the axial resistance that is used
    printed: n
    clause: 6.2.9.1(5)
    formula: Abs(N_Ed) / N_V_Rd
  a_web:
    title: Share of the area outside the flanges
    printed: a
    clause: 6.2.9.1(5)
    formula: Min(0.5, (A_I - 2 * b_f * t_f) / A_I)
  M_N_Rd:
    title: Moment resistance of the section, reduced for axial force and high shear
    clause: 6.2.9.1 (6.36), 6.2.9.2
    unit: kNm
    cases:
      is_compact: M_V_Rd * Min(1, (1 - n_axial) / (1 - 0.5 * (1 - rho_V) * a_web))
      otherwise: M_V_Rd * (1 - n_axial)

  section_axial:
    title: Axial force
    clause: 6.2.3, 6.2.4
    applies: N_Ed != 0
    check: Abs(N_Ed) <= N_V_Rd
    message: The member itself resists only {N_V_Rd}, whatever its joint does. Use a heavier section or a higher grade.
  section_bending:
    title: Bending
    clause: 6.2.5, 6.2.8, 6.2.9
    applies: M_Ed != 0
    check: Abs(M_Ed) <= M_N_Rd
    message: The member itself resists only {M_N_Rd}, whatever its joint does. Use a heavier section or a higher grade.
  slender_in_compression:
    not_checked: Local buckling of the member, which is of class 4 in compression. Its whole area has been counted.
    when: N_Ed < 0 and (c_web > 42 or c_flange > 14)
