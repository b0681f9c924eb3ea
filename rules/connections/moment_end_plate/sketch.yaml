sketch_of: moment_end_plate

describes:
  Beam: ["{beam.section} | I section {beam.h} × {beam.b_f}, web {beam.t_w}, flanges {beam.t_f}", "{beam.grade} | fy = {beam.f_y}, fu = {beam.f_u}"]
  Column: ["{column.section} | I section {column.h} × {column.b_f}, web {column.t_w}, flanges {column.t_f}", "{column.grade} | fy = {column.f_y}, fu = {column.f_u}", "unstiffened", "[at_column_top] ending {column.s_top} above the beam"]
  End plate: ["{h_plate} × {b} × {t}", "{grade} | fy = {f_y}, fu = {f_u}"]
  Bolts: ["{2 * n_1} no. {size} class {bolt_class}", "[hole == 'normal'] in holes of {d_0} | in {hole} holes of {d_0}", "[countersink > 0] countersunk", "[category != 'A'] category {category}", "at a gauge of {w}"]
  Rows: ["Down from the top of the beam: in tension at {z_r}", "in shear only at {z_s}"]
  Welds to the flanges: ["Fillets on both faces", "at the top leg {sqrt(2) * a_f}, throat {a_f}", "at the bottom leg {sqrt(2) * a_c}, throat {a_c}"]
  Welds to the web: ["A fillet on each side", "leg {sqrt(2) * a_w}, throat {a_w}"]

listings:
  - title: Resistance of each row, and what limits it
    columns: [h_r, F_r_fc, F_r_wc, F_r_ep, F_r_wb, F_r_c, F_tr_Rd, row_limit]
    totals: [F_tr_Rd]
    note: The distribution is plastic, within the triangular limit of 6.2.7.2(9).
  - title: The column's flange, for rows alone and in groups
    columns: [flange.l_eff_cp, flange.l_eff_nc, flange.F_T_1_Rd, flange.F_T_2_Rd, flange.F_T_3_Rd, flange.F_T_Rd, flange.T_mode]
    when: is_group
  - title: The end plate, for rows alone and in groups
    columns: [l_eff_cp, l_eff_nc, plate.F_T_1_Rd, plate.F_T_2_Rd, F_T_3_Rd, plate.F_T_Rd, plate.T_mode]
    when: forms_group

sketch_names:
  y_high: column.s_top if at_column_top else s_above + 2 * d
  y_low: -beam.h - s_below - 2 * d
  h_plate: s_above + beam.h + s_below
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
  - {draw: arrow, at: [x_far + beam.h / 3, -beam.h / 2, N_Ed, 0], style: load, label: "{N_Ed}", view: *side}
  - {draw: turn, at: [x_far + beam.h / 8, -beam.h / 4, -M_Ed], label: "{M_Ed}", view: *side}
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
  - {draw: dimension, at: [0, 0, 0, -z_r], key: rows, side: left, view: *plate}
  - {draw: dimension, at: [0, 0, 0, -z_s], key: shear_rows, side: left, view: *plate}
  - {draw: callout, at: [-column.h / 2, y_high - d], label: "Column {column.section} | Column", side: left, view: *side}
  - {draw: callout, at: [x_far - d, -beam.t_f / 2], label: "Beam {beam.section} | Beam", view: *side}
  - {draw: callout, at: [b / 2 - d / 3, -beam.h - s_below / 2], label: "Plate {h_plate} × {b} × {t}", view: *plate}
  - {draw: callout, at: [w / 2 + d_0 / 2, -z_highest], label: "{2 * n_1} no. {size} {bolt_class}", view: *plate}
  - {draw: callout, at: [beam.b_f / 2, -beam.t_f], label: "Fillets, leg {sqrt(2) * a_f}", view: *plate}
  - {draw: callout, at: [beam.t_w / 2, -0.7 * beam.h], label: "Fillets, leg {sqrt(2) * a_w}", view: *plate}
