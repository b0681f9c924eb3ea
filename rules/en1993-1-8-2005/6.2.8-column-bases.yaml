title: Column bases in axial compression
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  N_c_Ed: {title: Compression in the column, unit: kN}

  l_web:
    title: Length of the web's T-stub
    clause: 6.2.8.2
    unit: mm
    formula: Max(0, h_wc - 2 * c)
  b_web:
    title: Width of the web's T-stub
    clause: 6.2.8.2
    unit: mm
    formula: Min(t_wc + 2 * c, b)
  A_bearing:
    title: Area that bears on the concrete
    printed: A_eff
    clause: 6.2.8.2
    unit: mm2
    formula: 2 * b_flange * l_flange + b_web * l_web
  N_j_Rd:
    title: Resistance of the base in compression
    clause: 6.2.8.2, 6.2.5 (6.4)
    unit: kN
    formula: f_jd * A_bearing

  concrete_bearing:
    title: Plate and concrete in compression
    clause: 6.2.8.2
    requires:
      N_Ed <= 0: The column lifts with {N_Ed}. Anchors in tension (6.2.8.3) are not covered. Compression is negative.
      M_Ed == 0: The base has a moment of {M_Ed}. Bases under moment (6.2.8.3) are not covered.
    check: N_c_Ed <= N_j_Rd
