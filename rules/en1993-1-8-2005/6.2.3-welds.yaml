title: The welds of a beam to its end plate
note: The welds must not limit the moment, so they carry the rows' full resistance.
document: EN 1993-1-8:2005
evidence: derived

rules:
  F_wf_T_Rd: {title: Resistance of a flange's weld to a pull, unit: kN/m}
  F_ww_Rd: {title: Resistance of a web's weld, unit: kN/m}
  F_ww_T_Rd: {title: Resistance of a web's weld to a pull, unit: kN/m}

  l_flange_weld:
    title: Length of the tension flange's welds
    document: Geometry
    unit: mm
    formula: 2 * Min(b_fb, b) - t_wb - 2 * r_b
  q_row:
    title: Pull of a row on each weld of the web
    document: Statics
    unit: kN/m
    formula: Greatest(Min(Max(F_tr_Rd, F_tr_N_Rd) / l_eff_row, t_wb * f_y_wb / gamma_M0) / 2 if z_r > 0 else 0, row)
  l_pulled:
    title: Length of the web's welds in the tension zone
    routine: true
    document: Geometry
    unit: mm
    formula: Min(d_wb, Max(0, Greatest(z_r, row) + l_fan - z_web_top))
  F_web_pull: {title: Pull on the web's welds outside the tension zone, document: Statics, unit: kN, default: 0*kN}
  V_w_Rd:
    title: Shear resistance of the web's welds
    clause: 4.5.3.2
    unit: kN
    note: In the tension zone a weld keeps what equation (4.1) leaves after the pull of the rows.
    formula: >
      2 * F_ww_Rd * (d_wb - l_pulled + l_pulled * sqrt(Max(0, 1 - (q_row / F_ww_T_Rd)**2)))

  flange_weld_strength:
    title: Strength of the flange's welds
    clause: 6.2.3(4)
    kind: detailing
    evidence: recalled
    note: It is enough that they carry the rows' forces, or that their throat is as strong as the flange.
    check: Min(Max(F_tension, F_tension_N) / l_flange_weld, N_fb_Rd / (2 * Min(b_fb, b))) <= F_wf_T_Rd
  web_weld_strength:
    title: Strength of the web's welds
    clause: 6.2.3(4)
    kind: detailing
    evidence: recalled
    check: q_row <= F_ww_T_Rd
  web_weld_shear:
    title: Web's welds in shear
    clause: 4.5.3.2
    applies: V_Ed != 0
    check: Abs(V_Ed) + F_web_pull <= V_w_Rd
