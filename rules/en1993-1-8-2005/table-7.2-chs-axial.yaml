title: Circular braces on a circular chord, under axial force
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  N_Y_CHS_Rd:
    title: Chord face of a T or Y joint
    printed: N_Y_Rd
    clause: Table 7.2
    unit: kN
    formula: k_y * gamma**0.2 * k_p * f_y0 * t_0**2 / sin(theta_i) * (2.8 + 14.2 * beta_i**2) / gamma_M5
  N_X_CHS_Rd:
    title: Chord face of an X joint
    printed: N_X_Rd
    clause: Table 7.2
    unit: kN
    formula: k_y * k_p * f_y0 * t_0**2 / sin(theta_i) * 5.2 / (1 - 0.81 * beta_i) / gamma_M5
  N_K_CHS_Rd:
    title: Chord face of a K or N joint, with a gap or an overlap
    printed: N_K_Rd
    clause: Table 7.2
    unit: kN
    formula: k_y * k_g * k_p * f_y0 * t_0**2 / sin(theta_i) * (1.8 + 10.2 * d_K / d_0) / gamma_M5
  N_p_CHS_Rd:
    title: Punching shear
    clause: Table 7.2
    unit: kN
    formula: k_y * f_y0 / sqrt(3) * t_0 * pi * d_i * (1 + sin(theta_i)) / (2 * sin(theta_i)**2) / gamma_M5
  can_punch:
    title: The brace is narrow enough to punch through the chord's wall
    clause: Table 7.2
    jumps: Punching is checked only up to the chord's inside width.
    formula: b_i <= b_0 - 2 * t_0
  k_g:
    title: Gap function
    clause: Table 7.2
    formula: gamma**0.2 * (1 + 0.024 * gamma**1.2 / (1 + exp(Min(0.5 * g_K / t_0 - 1.33, 50))))
    equivalent: {50 → 55: It only keeps the power finite.}
  d_K:
    title: Diameter of the compressed brace
    clause: Table 7.2
    unit: mm
    cases:
      form == 'KT': d_KT
      otherwise: Pick(d_i, brace, where=N_i < 0)
