title: Column bases in compression and shear
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  f_ck: {title: Cylinder strength of the concrete, unit: MPa}
  k_j: {title: Concentration factor}
  N_c_Ed: {title: Compression in the column, unit: kN}
  gamma_C: {title: Partial factor for concrete, document: "EN 1992-1-1:2004", clause: Table 2.1N, national: true}
  alpha_cc: {title: Long-term factor on concrete, document: "EN 1992-1-1:2004", clause: 3.1.6(1), national: true}

  f_cd:
    title: Design strength of the concrete
    document: EN 1992-1-1:2004
    clause: 3.1.6(1)
    unit: MPa
    formula: alpha_cc * f_ck / gamma_C
  f_jd:
    title: Bearing strength of the joint
    clause: 6.2.5 (6.6)
    unit: MPa
    formula: 2/3 * Min(3, k_j) * f_cd
    examples:
      - {given: {f_ck: 30, k_j: 1.5}, expect: 20.0, source: "MSB5, example 6.5"}
      - {given: {f_ck: 30, k_j: 1.5, alpha_cc: 0.85}, expect: 17.0, source: "P358, column base example 4"}
  c:
    title: Width by which the plate spreads the load
    clause: 6.2.5 (6.5)
    unit: mm
    formula: t * sqrt(f_y / (3 * f_jd * gamma_M0))
    examples:
      - {given: {t: 50, f_y: 255, f_jd: 17}, expect: 112, source: "P398, example E.1"}
      - {given: {t: 45, f_y: 255, f_jd: 20}, expect: 93, source: "MSB5, example 6.5"}
  l_flange:
    title: Length of a flange's T-stub
    clause: 6.2.5, Figure 6.4
    unit: mm
    formula: Min(column.b_f + 2 * c, b)
  b_flange:
    title: Width of a flange's T-stub
    clause: 6.2.5, Figure 6.4
    unit: mm
    formula: column.t_f + Min(c, (h_p - column.h) / 2) + Min(c, column.h_w / 2)
  l_web:
    title: Length of the web's T-stub
    clause: 6.2.8.2
    unit: mm
    formula: Max(0, column.h_w - 2 * c)
  b_web:
    title: Width of the web's T-stub
    clause: 6.2.8.2
    unit: mm
    formula: Min(column.t_w + 2 * c, b)
  A_bearing:
    title: Area that bears on the concrete
    clause: 6.2.8.2
    unit: mm2
    formula: 2 * b_flange * l_flange + b_web * l_web
  N_j_Rd:
    title: Resistance of the base in compression
    clause: 6.2.8.2, 6.2.5 (6.4)
    unit: kN
    formula: f_jd * A_bearing

  F_f_Rd:
    title: Friction under the plate
    clause: 6.2.2 (6.1)
    unit: kN
    evidence: weak
    formula: 0.20 * N_c_Ed
  F_vb_2_Rd:
    title: Shear resistance of an anchor bolt through grout
    clause: 6.2.2 (6.2)
    unit: kN
    evidence: recalled
    requires:
      235*MPa <= f_yb <= 640*MPa: Equation (6.2) covers anchor bolts up to class 8.8.
    formula: (0.44 - 0.0003 * f_yb / MPa) * f_ub * A_s / gamma_M2
