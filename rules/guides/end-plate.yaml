title: Partial-depth end plates
note: Design guidance, not part of the standard.
document: MSB5 guide
evidence: confirmed

rules:
  F_v_guide_Rd:
    title: Shear resistance of a bolt, allowing for some tension
    printed: F_v_red_Rd
    clause: end plates
    unit: kN
    note: The reduced value also decides between the two cases of 3.7, which is the safer reading.
    formula: 0.8 * F_v_bolt_Rd

  l_row: {title: Longest yield line of one row, clause: tying, unit: mm, evidence: recalled, formula: w - t_wb - 2 * sqrt(2) * a + d_0}
  l_tie:
    title: Effective length of the plate
    clause: tying
    unit: mm
    formula: 2 * Min(e_1, l_row / 2) + Min(L_1, (n_1 - 1) * l_row)

  t_ductile:
    title: Thickest ply that yields before the bolts break
    clause: ductility
    unit: mm
    evidence: recalled
    note: The rule is that of ECCS publication 126.
    formula: d / 2.8 * sqrt(f_ub / f_y)
  a_end_plate:
    title: Least throat of the welds to the beam's web
    document: P358 guide
    clause: welds
    unit: mm
    note: The guide covers no grade above S355, so there the welds are as strong as the web.
    note_when: f_y > 355*MPa
    jumps: The guide gives one throat for each grade.
    cases:
      f_y <= 275*MPa: 0.40 * t
      f_y <= 355*MPa: 0.48 * t
      otherwise: a_full

private:
  shallow:
    title: The plate is shallow for its gauge
    clause: end plates
    jumps: The guide changes from concentric to eccentric block tearing at this depth.
    formula: h_p < 1.36 * w
