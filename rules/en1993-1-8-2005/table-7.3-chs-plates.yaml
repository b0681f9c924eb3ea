title: A plate at right angles to a circular chord
note: The plate covers bi across the chord and hi along it. One of the two is its thickness.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  is_transverse: {title: The plate stands across the chord, gives: condition}
  l_plate: {title: Length of the plate on the chord's wall, unit: mm}

  within_table_7_3:
    title: The joint is within Table 7.3
    clause: Table 7.3
    evidence: recalled
    requires:
      d_t_0 >= 10 and d_t_0 <= d_t_0_max: The chord's d0/t0 is {d_t_0}, and Table 7.1 needs it between 10 and {d_t_0_max}.
      not is_transverse or (beta_i >= 0.4 and beta_i <= 1): The plate has b1/d0 = {beta_i}, and Table 7.3 needs it between 0.4 and 1.
      eta_i <= 4: The plate has h1/d0 = {eta_i}, and Table 7.3 allows at most 4.
    formula: "true"
  N_across_T_CHS_Rd:
    title: Chord face under a transverse plate, T joint
    clause: Table 7.3
    unit: kN
    formula: k_y * k_p * f_y0 * t_0**2 * (4 + 20 * beta_i**2) / gamma_M5
  N_across_X_CHS_Rd:
    title: Chord face under a transverse plate, X joint
    clause: Table 7.3
    evidence: recalled
    unit: kN
    formula: k_y * 5 * k_p * f_y0 * t_0**2 / (1 - 0.81 * beta_i) / gamma_M5
  N_along_CHS_Rd:
    title: Chord face under a longitudinal plate, T or X joint
    clause: Table 7.3
    unit: kN
    formula: k_y * 5 * k_p * f_y0 * t_0**2 * (1 + 0.25 * eta_i) / gamma_M5
  N_plate_CHS_Rd:
    title: Chord face under the plate
    clause: Table 7.3
    unit: kN
    cases:
      not is_transverse: N_along_CHS_Rd
      crosses_chord: N_across_X_CHS_Rd
      otherwise: N_across_T_CHS_Rd
  M_plate_CHS_Rd:
    title: Chord face under a moment in the plate's own plane
    clause: Table 7.3
    unit: kNm
    cases:
      is_transverse: 0.5 * b_i * N_plate_CHS_Rd
      otherwise: h_i * N_plate_CHS_Rd
  sigma_p_plate_Rd:
    title: Stress in the plate at which it punches through the chord
    clause: Table 7.3
    unit: MPa
    formula: k_y * 2 * t_0 * f_y0 / (sqrt(3) * t_i) / gamma_M5
