title: The equivalent T-stub in compression
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  k_j: {title: Concentration factor}
  t_grout: {title: Thickness of the grout, unit: mm}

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
    formula: Min(b_fc + 2 * c, b)
  b_flange:
    title: Width of a flange's T-stub
    clause: 6.2.5, Figure 6.4
    unit: mm
    formula: t_fc + Min(c, (h_p - h_c) / 2) + Min(c, h_wc / 2)

  grout_thickness:
    title: Thickness of the grout
    clause: 6.2.5(7)
    kind: detailing
    evidence: recalled
    applies: Given(t_grout)
    check: t_grout <= 0.2 * Min(b, h_p)
