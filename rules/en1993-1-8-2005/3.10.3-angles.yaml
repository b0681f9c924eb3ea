title: Angles connected by one leg
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  h_leg: {title: Connected leg, unit: mm}

  beta_angle:
    title: Reduction for the eccentric connection (β2 or β3)
    clause: Table 3.8
    applies: has_p_1
    formula: beta_close + (0.7 - beta_close) * Min(1, Max(0, (p_1 / d_0 - 2.5) / (5.0 - 2.5)))
  A_eff_angle:
    title: Effective area of the angle
    clause: 3.10.3 (3.11) to (3.13)
    unit: mm2
    note: Equation (3.11), for one bolt, is recalled.
    note_when: not has_p_1
    cases:
      has_p_1: beta_angle * A_net
      otherwise: Min(2.0 * (e_2 - 0.5 * d_net_2) * t, A_net)

private:
  beta_close:
    title: Reduction at a spacing of 2.5 d0 or less
    clause: Table 3.8
    cases:
      n_1 == 2: "0.4"
      otherwise: "0.5"
  A_net_angle:
    title: Net area of the angle
    clause: 3.10.3(2)
    unit: mm2
    note: An unequal angle held by its short leg counts as the equal angle with that leg.
    note_when: h_leg < h_L
    formula: A_L - (h_L - h_leg) * t_L - d_net_2 * t_L
  N_u_angle_Rd:
    title: Ultimate resistance of the angle's net section
    clause: 3.10.3 (3.11) to (3.13)
    unit: kN
    formula: A_eff_angle * f_u / gamma_M2_net
