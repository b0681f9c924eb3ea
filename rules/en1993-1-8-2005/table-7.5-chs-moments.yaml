title: Circular braces on a circular chord, under moments
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  M_ip_face_CHS_Rd:
    title: Chord face, moment in the plane
    clause: Table 7.5
    unit: kNm
    note: The table gives it for T, X and Y joints. It is applied to each brace of a K, N or KT joint too.
    formula: k_y * 4.85 * f_y0 * t_0**2 * d_i / sin(theta_i) * sqrt(gamma) * beta_i * k_p / gamma_M5
  M_op_face_CHS_Rd:
    title: Chord face, moment out of the plane
    clause: Table 7.5
    unit: kNm
    formula: k_y * f_y0 * t_0**2 * d_i / sin(theta_i) * 2.7 / (1 - 0.81 * beta_i) * k_p / gamma_M5
  M_ip_p_CHS_Rd:
    title: Punching shear, moment in the plane
    clause: Table 7.5
    unit: kNm
    formula: k_y * f_y0 * t_0 * d_i**2 / sqrt(3) * (1 + 3 * sin(theta_i)) / (4 * sin(theta_i)**2) / gamma_M5
  M_op_p_CHS_Rd:
    title: Punching shear, moment out of the plane
    clause: Table 7.5
    unit: kNm
    formula: k_y * f_y0 * t_0 * d_i**2 / sqrt(3) * (3 + sin(theta_i)) / (4 * sin(theta_i)**2) / gamma_M5

  M_ip_CHS_Rd:
    title: Resistance to a moment in the plane
    printed: M_ip_Rd
    clause: Table 7.5
    unit: kNm
    cases:
      can_punch: Min(M_ip_face_CHS_Rd, M_ip_p_CHS_Rd)
      otherwise: M_ip_face_CHS_Rd
  M_op_CHS_Rd:
    title: Resistance to a moment out of the plane
    printed: M_op_Rd
    clause: Table 7.5
    unit: kNm
    cases:
      can_punch: Min(M_op_face_CHS_Rd, M_op_p_CHS_Rd)
      otherwise: M_op_face_CHS_Rd
