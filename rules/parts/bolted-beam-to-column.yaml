part: bolted_beam_to_column
title: An end plate bolted to the flange of an unstiffened rolled column, by the component method
document: Geometry
evidence: derived

needs:
  bolts: {like: bolt}
  plate: {like: plate}
  beam: {part: beam_at_joint}
  column: {part: rolled_section}
  flange_weld: {part: joining_fillets}
  web_weld: {part: joining_fillets}
  compression_weld: {part: joining_fillets}
  other: axis
  shear_row: axis
  z_given: {title: Positions of the tension rows, unit: mm}
  z_s: {title: Positions of the shear rows, unit: mm}
  b: mm
  w: mm
  s_above: {title: Projection above the beam, unit: mm}
  s_below: mm
  s_top: {title: From the top of the beam to the top of the column, unit: mm}
  a_f: mm
  a_w: {title: Throat of the web's welds, unit: mm}
  a_c: mm
  beta: number
  sigma_com_Ed: MPa
  exposure: word
  t_stub_method: word
  M_Ed: kNm
  V_Ed: kN
  N_Ed: kN

parts:
  column_symbols: {is: column_symbols, main: true}
  end_plate: {is: stiff_end_plate, main: true, with: {prying: "true", e_n: "Min(e, e_c)"}}
  flange:
    is: column_flange
    title: Column's flange
    shares: [bolts, column, row, z_r, z_highest, z_lower, l_free_below, n_1, n_2, p_1, p_2, w, e_n, stagger, exposure,
             in_compression, single_lap_row, prying, t_stub_method]
    with: {e: e_c, z_top_end: -s_top}

uses:
  tension: {title: tension zone, with: {b_eff: flange.l_eff_1}}
  compression: {title: compression zone, with: {b_eff: b_eff_c}}
  lower_web: {title: column's web at the lower row, with: {b_eff: flange.l_lower}}
  bent: {title: column bent by the joint, with: {sigma_com_Ed: "Max(sigma_com_Ed, sigma_bent)"}}
  uncut: {title: tension zone alone, with: {F_c_Rd: inf}}

supplies:
  F_t_ep_Rd: plate.F_T_Rd
  F_t_fc_Rd: flange.F_T_Rd
  F_b_fc_Rd: flange.F_b_Rd
  B_p_fc_Rd: flange.B_p_Rd
  b_eff_t_wc: flange.l_eff_1
  l_eff_fc: flange.l_eff_row
  k_4: flange.k_bend
  k_5: plate.k_bend
  F_c_bent_Rd: bent.F_c_Rd
  omega_t: tension.omega
  omega_c: compression.omega
  F_wf_T_Rd: flange_weld.F_w_T_Rd
  F_ww_Rd: web_weld.F_w_Rd
  F_ww_T_Rd: web_weld.F_w_T_Rd

checks: [moment, compression_zone, lower_row, vertical_shear, flange_under_high_shear, column_bending, web_weld_shear,
         flange_weld_strength, web_weld_strength, bolts_do_not_punch, small_bolt_condition]
results: {M_j_Rd: "true", M_j_N_Rd: loads_alter_rows, F_tr_Rd: "true", row_limit: "true", S_j_ini: "true", strength_class: "true"}
steps:
  Bolts in tension: F_t_Rd
  Column's flange in bending: flange.F_T_Rd
  Column's web in tension: F_t_wc_Rd
  End plate in bending: plate.F_T_Rd
  Beam's web in tension: F_t_wb_Rd
  Compression zone and web panel: F_c_Rd
  Force in each row: F_tr_Rd
  Stiffness of each row: k_eff
  Stiffness of the joint: S_j_ini
reports: [flange.T_mode]

rules:
  e_c: {title: Edge distance in the column's flange, unit: mm, formula: (b_fc - w) / 2}
  L_grip: t + t_fc
  h_lower: h_b - t_fb / 2 - z_lower
  F_lower_Rd:
    document: Statics
    note: It is the least of the plate, the column's flange, the column's web, the beam's web and its welds.
    formula: >
      Min(lower.F_T_Rd, flange.lower.F_T_Rd, lower_web.omega * flange.l_lower * t_wc * f_y_wc / gamma_M0,
      lower.F_t_wb_Rd, 2 * l_lower * F_ww_T_Rd)
  F_r_tension: uncut.F_tr_Rd
  shear_row_tension: "Ratio(F_lower_Ed, F_lower_Rd) if M_opening > 0 else 0"
  F_web_pull: F_lower_Ed

  top_weld_fits:
    title: Room for the top flange's outer fillet
    kind: detailing
    check: flange_weld.s_leg <= s_above
    message: The fillet has a leg of {flange_weld.s_leg}, but the plate ends {s_above} above the beam. Increase plate.above.
  bottom_weld_fits:
    title: Room for the bottom flange's outer fillet
    kind: detailing
    check: compression_weld.s_leg <= s_below
    message: The fillet has a leg of {compression_weld.s_leg}, but the plate ends {s_below} below the beam. Increase plate.below.
  beta_too_large:
    refuse: β is at most 2.
    when: beta > 2
    key: beta
    fix: Write 1 for a one-sided joint, 0 for balanced moments, or 2 for opposed ones.

private:
  at_column_top: s_top < inf
  # The shear enters evenly along the joint, so 3.8 asks for no reduction.
  L_j: 0*mm
  n_planes: "1"
  t_pack: 0*mm
