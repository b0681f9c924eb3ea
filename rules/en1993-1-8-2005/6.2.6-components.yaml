title: Components of a beam-to-column joint
note: The column is rolled and unstiffened.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  beta: {title: Transformation parameter of 5.3(7)}
  b_eff: {title: Effective width of the column's web, unit: mm}
  sigma_com_Ed: {title: Compressive stress in the column's web at the root, unit: MPa}
  a_c: {title: Throat of the compression flange's welds, unit: mm}
  s_below: {title: Projection of the end plate past the compression flange, unit: mm}
  omega_c: {title: "Reduction for shear in the column's web, in compression"}
  omega_t: {title: "Reduction for shear in the column's web, in tension"}
  b_eff_t_wc: {title: Effective width of the column's web in tension, printed: l_eff_1, unit: mm}

  V_wp_Rd:
    title: Shear resistance of the column's web panel
    clause: 6.2.6.1 (6.7)
    unit: kN
    requires:
      c_wc <= 69: The column's web is more slender than the 69 ε that 6.2.6.1(1) allows.
    formula: 0.9 * V_c_pl_Rd

  omega_1: {title: Interaction with shear at β = 1, clause: Table 6.3, formula: 1 / sqrt(1 + 1.3 * x_web**2)}
  omega_2: {title: Interaction with shear at β = 2, clause: Table 6.3, formula: 1 / sqrt(1 + 5.2 * x_web**2)}
  omega:
    title: Reduction for shear in the column's web
    clause: Table 6.3
    note: The branch above β = 1 is recalled.
    note_when: beta > 1
    cases:
      beta <= 0.5: "1"
      beta <= 1: omega_1 + 2 * (1 - beta) * (1 - omega_1)
      otherwise: omega_1 + (beta - 1) * (omega_2 - omega_1)

  s_p:
    title: Spread through the end plate
    clause: 6.2.6.2(1)
    unit: mm
    formula: t + Min(t, s_below - sqrt(2) * a_c)
  b_eff_c:
    title: Effective width of the column's web in compression
    printed: b_eff_c_wc
    clause: 6.2.6.2 (6.11)
    unit: mm
    formula: t_fb + 2 * sqrt(2) * a_c + 5 * (t_fc + r_c) + s_p
  lambda_p:
    title: Slenderness of the column's web
    clause: 6.2.6.2 (6.13)
    formula: 0.932 * sqrt(b_eff_c * d_wc * f_y_wc / (E * t_wc**2))
  rho:
    title: Reduction for buckling of the column's web
    clause: 6.2.6.2 (6.13)
    cases:
      lambda_p <= 0.72: "1.0"
      otherwise: Min(1.0, (lambda_p - 0.2) / lambda_p**2)
  sigma_bent:
    title: Stress at the root of the column's web from the joint's own moment
    clause: 6.2.6.2(2)
    unit: MPa
    evidence: derived
    note: The moment that the beams leave unbalanced is shared by the column below and, if it runs on, above.
    formula: Min(f_y_wc, beta * Abs(M_Ed) * d_wc / (2 * I_c) / (1 if at_column_top else 2))
  k_wc:
    title: Reduction for the column's own stress
    clause: 6.2.6.2 (6.14)
    formula: Min(1, 1.7 - sigma_com_Ed / f_y_wc)
  F_c_wc_Rd:
    title: Column's web in compression
    clause: 6.2.6.2 (6.9)
    unit: kN
    formula: omega_c * k_wc * b_eff_c * t_wc * f_y_wc * Min(1 / gamma_M0, rho / gamma_M1)

  F_t_wc_Rd:
    title: Column's web in tension
    clause: 6.2.6.3 (6.15)
    unit: kN
    note: The width is the flange's effective length for mode 1. That is the lesser, whichever mode governs.
    formula: omega_t * b_eff_t_wc * t_wc * f_y_wc / gamma_M0
  F_t_wb_Rd:
    title: Beam's web in tension
    clause: 6.2.6.8 (6.22)
    unit: kN
    applies: not outside_flange
    formula: l_eff_1 * t_wb * f_y_wb / gamma_M0

  N_fb_Rd:
    title: Plastic resistance of one flange of the beam
    clause: 6.2.6.7
    unit: kN
    formula: b_fb * t_fb * f_y_wb / gamma_M0
  F_c_fb_Rd:
    title: Beam's flange and web in compression
    jumps: The limit on the share of the web sets in at a depth of 600 mm.
    clause: 6.2.6.7 (6.21)
    unit: kN
    note: That the web of a beam deeper than 600 mm gives at most a fifth is recalled.
    note_when: h > 600*mm
    cases:
      h_b > 600*mm: Min(M_b_c_Rd / z_flanges, N_fb_Rd / 0.8)
      otherwise: M_b_c_Rd / z_flanges

private:
  x_web:
    title: Share of the column's shear area under the load
    clause: Table 6.3
    formula: b_eff * t_wc / A_vc
  z_flanges:
    title: Distance between the centres of the beam's flanges
    document: Geometry
    unit: mm
    formula: h_b - t_fb
