title: T and X joints on a rectangular chord, under moments
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  W_pl_ip: {title: Plastic modulus of the brace in the plane, unit: mm3}
  W_pl_op: {title: Plastic modulus of the brace out of the plane, unit: mm3}

  M_ip_face_RHS_Rd:
    title: Chord face, moment in the plane, for β up to 0.85
    clause: Table 7.14
    evidence: weak
    unit: kNm
    formula: k_y * k_n * f_y0 * t_0**2 * h_i * (1 / (2 * eta_i) + 2 / sqrt(1 - beta_i) + eta_i / (1 - beta_i)) / gamma_M5
  M_ip_wall_Rd:
    title: Side walls, moment in the plane, for β over 0.85
    clause: Table 7.14
    evidence: weak
    unit: kNm
    formula: k_y * 0.5 * f_yk * t_0 * (h_i + 5 * t_0)**2 / gamma_M5
  M_ip_brace_Rd:
    title: Brace failure, moment in the plane, for β over 0.85
    clause: Table 7.14
    evidence: weak
    unit: kNm
    formula: k_y * f_yi * (W_pl_ip - (1 - b_eff_i / b_i) * b_i * (h_i - t_i) * t_i) / gamma_M5
  M_op_face_RHS_Rd:
    title: Chord face, moment out of the plane, for β up to 0.85
    clause: Table 7.14
    unit: kNm
    formula: >-
      k_y * k_n * f_y0 * t_0**2 * (h_i * (1 + beta_i) / (2 * (1 - beta_i)) + sqrt(2 * b_0 * b_i * (1 + beta_i) / (1 - beta_i))) / gamma_M5
  M_op_wall_Rd:
    title: Side walls, moment out of the plane, for β over 0.85
    clause: Table 7.14
    unit: kNm
    formula: k_y * f_yk * t_0 * (b_0 - t_0) * (h_i + 5 * t_0) / gamma_M5
  M_op_brace_Rd:
    title: Brace failure, moment out of the plane, for β over 0.85
    clause: Table 7.14
    unit: kNm
    formula: k_y * f_yi * (W_pl_op - 0.5 * (1 - b_eff_i / b_i)**2 * b_i**2 * t_i) / gamma_M5
  M_op_dist_Rd:
    title: Distortion of the chord
    clause: Table 7.14
    evidence: weak
    unit: kNm
    note: The table has it for T joints. It is checked in an X joint too, whose two moments may twist the chord.
    formula: k_y * 2 * f_y0 * t_0 * (h_i * t_0 + sqrt(b_0 * h_0 * t_0 * (b_0 + h_0))) / gamma_M5
  f_yk:
    title: Strength of the side wall under a moment
    clause: Table 7.14
    unit: MPa
    cases:
      crosses_chord: 0.8 * f_y0
      otherwise: f_y0

  M_ip_RHS_Rd:
    title: Resistance to a moment in the plane
    printed: M_ip_Rd
    clause: Table 7.14
    unit: kNm
    requires: &covered
      not side_by_side and theta_deg == 90 and not round_brace: >-
        Brace {brace} is bent, and on a rectangular chord Table 7.14 covers only a rectangular brace at 90° in a T or X joint.
        The secondary moments of a truss may be left out on the terms of 5.1.5(3).
    jumps: &modes The table has other modes of failure above β = 0.85.
    cases:
      beta_i <= 0.85: M_ip_face_RHS_Rd
      otherwise: Min(M_ip_wall_Rd, M_ip_brace_Rd)
  M_op_RHS_Rd:
    title: Resistance to a moment out of the plane
    printed: M_op_Rd
    clause: Table 7.14
    unit: kNm
    requires: *covered
    jumps: *modes
    cases:
      beta_i <= 0.85: Min(M_op_face_RHS_Rd, M_op_dist_Rd)
      otherwise: Min(M_op_wall_Rd, M_op_brace_Rd, M_op_dist_Rd)
