sketch_of: moment_end_plate

listings:
  - title: What each component leaves for each row
    columns: [h_r, F_r_fc, F_r_wc, F_r_ep, F_r_wb, F_r_c, F_tr_Rd, row_limit]
    totals: [F_tr_Rd]
    note: The distribution is plastic, within the triangular limit of 6.2.7.2(9).
  - title: The column's flange, for rows alone and in groups
    columns: [flange.l_eff_cp, flange.l_eff_nc, flange.F_T_Rd, flange.T_mode]
    when: is_group
  - title: The end plate, for rows alone and in groups
    columns: [plate.l_eff_cp, plate.l_eff_nc, plate.F_T_Rd, plate.T_mode]
    when: forms_group

sketch_names:
  y_high: column.s_top if at_column_top else s_above + 2 * d
  y_low: -beam.h - s_below - 2 * d
  x_far: t + 0.8 * beam.h
sketch:
  - {draw: box, at: [-column.h, y_high, 0, y_low], style: behind, view: &side Side}
  - {draw: box, at: [-column.t_f, y_high, 0, y_low], style: solid, view: *side}
  - {draw: box, at: [-column.h, y_high, column.t_f - column.h, y_low], style: solid, view: *side}
  - {draw: box, at: [0, s_above, t, -beam.h - s_below], view: *side}
  - {draw: box, at: [t, 0, x_far, -beam.h], style: behind, view: *side}
  - {draw: box, at: [t, 0, x_far, -beam.t_f], style: solid, view: *side}
  - {draw: box, at: [t, beam.t_f - beam.h, x_far, -beam.h], style: solid, view: *side}
  - {draw: box, at: [-column.t_f - d / 2, -z_r - d / 2, t + d / 2, -z_r + d / 2], style: bolt, view: *side}
  - {draw: box, at: [-column.t_f - d / 2, -z_s - d / 2, t + d / 2, -z_s + d / 2], style: bolt, view: *side}
  - {draw: arrow, at: [t + d / 2, -z_r, F_tr_Rd, 0], style: force, label: "{F_tr_Rd}", side: right, view: *side}
  - {draw: turn, at: [x_far + beam.h / 8, -beam.h / 3, -M_Ed], label: "{M_Ed}", view: *side}
  - {draw: arrow, at: [x_far + beam.h / 8, -0.62 * beam.h, 0, -V_Ed], style: load, label: "{V_Ed}", view: *side}
  - {draw: dimension, at: [0, 0, t, 0], key: t, view: *side}
  - {draw: box, at: [-b / 2, s_above, b / 2, -beam.h - s_below], view: &plate End plate}
  - {draw: box, at: [-beam.b_f / 2, 0, beam.b_f / 2, -beam.t_f], style: solid, view: *plate}
  - {draw: box, at: [-beam.b_f / 2, beam.t_f - beam.h, beam.b_f / 2, -beam.h], style: solid, view: *plate}
  - {draw: box, at: [-beam.t_w / 2, -beam.t_f, beam.t_w / 2, beam.t_f - beam.h], style: solid, view: *plate}
  - {draw: circle, at: [-w / 2, -z_r, d_0], label: "{row}", view: *plate}
  - {draw: circle, at: [w / 2, -z_r, d_0], view: *plate}
  - {draw: circle, at: [-w / 2, -z_s, d_0], view: *plate}
  - {draw: circle, at: [w / 2, -z_s, d_0], view: *plate}
  - {draw: dimension, at: [-w / 2, 0, w / 2, 0], key: gauge, view: *plate}
  - {draw: dimension, at: [-b / 2, 0, b / 2, 0], key: b, view: *plate}
  - {draw: dimension, at: [0, 0, 0, s_above], key: above, side: left, view: *plate}
  - {draw: dimension, at: [0, -beam.h, 0, -beam.h - s_below], key: below, side: left, view: *plate}
  - {draw: dimension, at: [0, 0, 0, -z_r], key: rows, side: right, view: *plate}
  - {draw: dimension, at: [0, 0, 0, -z_s], key: shear_rows, side: right, view: *plate}
