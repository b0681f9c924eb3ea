type: my_moment_end_plate
title: A flush or extended end plate, bolted to the flange of an unstiffened rolled column
note: >
  Rows are measured down from the top of the beam, so one in the extension is negative. A positive moment puts the
  top in tension. Each row has two bolts, and prying is assumed.
document: Geometry
evidence: derived

axes:
  row: {title: row, count: "Count(true, other)"}
  shear_row: {title: shear row}
  other_shear_row: {title: other shear row, count: "Count(true, shear_row)"}

inputs:
  bolt: {like: bolt, without: [mu, friction_class], keys: {category: {title: Category of Table 3.2, choices: [A, D, E], default: A}}}
  beam:
    like: i_section
    title: The beam
    scope: beam
    keys:
      span: {title: "Span, to classify the joint", symbol: L_span, unit: mm, optional: true}
  column:
    like: i_section
    title: The column
    scope: column
    keys:
      above: {title: From the top of the beam to the top of the column, symbol: s_top, unit: mm, sign: any, words: {continuous: inf}, default: continuous}
      stress: {title: "Compressive stress in its web at the root, for kwc", symbol: sigma_web, unit: MPa, sign: not_negative, default: "0"}
  plate:
    like: plate
    title: The end plate
    keys:
      b: {title: Width, unit: mm}
      above: {title: Projection above the beam, symbol: s_above, unit: mm, sign: not_negative}
      below: {title: Projection below the beam, symbol: s_below, unit: mm, sign: not_negative}
  layout:
    title: The bolts' positions
    keys:
      gauge: {title: Distance between the two bolts of a row, symbol: w, unit: mm}
      rows: {title: "Tension rows, down from the top of the beam", symbol: z_given, over: other, unit: mm, sign: any}
      shear_rows: {title: Rows that carry only shear, symbol: z_s, over: shear_row, unit: mm, optional: true}
  welds:
    title: Throats of the fillets on each side
    keys:
      flange: {title: Tension flange, symbol: a_f, unit: mm}
      web: {title: Web, symbol: a_w, unit: mm}
      compression: {title: "Compression flange, if not as the tension flange", symbol: a_c, unit: mm, optional: true}
  beta: {title: "Transformation parameter: 1 one-sided, 0 balanced, 2 opposed", sign: not_negative, default: "1"}
  t_stub_method: {title: Method for mode 1, choices: ["1", "2"], default: "1"}
  frame: {title: "Bracing of the frame, to classify the joint", choices: [braced, unbraced], default: unbraced}

loads:
  M: {title: Moment at the face of the column, symbol: M_Ed, unit: kNm, default: "0"}
  V: {title: Vertical shear, symbol: V_Ed, unit: kN, default: "0"}
  N: {title: "Axial force in the beam, tension positive", symbol: N_Ed, unit: kN, default: "0"}

uses:
  beam:
    title: beam
    with: {t: beam.t_f, A_g: beam.A_I}
  column:
    title: column
    with: {t: column.t_f}
  plate:
    title: end plate
    with:
      m: m_x if z_first < 0 else m
      e_n: e_x if z_first < 0 else e_n
      l_eff_cp: l_cp_x if z_first < 0 else l_eff_cp
      l_eff_nc: l_nc_x if z_first < 0 else l_eff_nc
      l_eff_row: Min(l_cp_x, l_nc_x) if z_r < 0 else l_eff_row
  flange:
    title: column's flange
    with:
      t: column.t_f
      f_y: column.f_y
      f_u: column.f_u
      t_stem: column.t_w
      r_fillet: column.r
      e: e_c
      e_n: e_n
      e_1: e_column_top
      e_2: e_c
      e_first: column.s_top + z_first
      beside_flange: "false"
  tension:
    title: tension zone
    with: {b_eff: flange.l_eff_1}
  compression:
    title: compression zone
    with: {b_eff: b_eff_c}
  flange_weld:
    title: flange's welds
    with: {a: a_f, f_w_d: &weaker "Min(f_w_d, beam.f_w_d)", t_thicker: "Max(t, beam.t_f)"}
  web_weld:
    title: web's welds
    with: {a: a_w, f_w_d: *weaker, t_thicker: "Max(t, beam.t_w)", t_thinner: "Min(t, beam.t_w)"}
  compression_weld:
    title: compression flange's welds
    with: {a: a_c, t_thicker: "Max(t, beam.t_f)"}

checks:
  - moment
  - vertical_shear
  - beam_shear
  - flange_under_high_shear
  - web_weld_shear
  - flange_weld_strength
  - web_weld_strength
  - bolts_do_not_punch
  - flange_weld.least_throat
  - web_weld.weld_limits
  - compression_weld.least_throat
  - bolts_clear_welds
  - bolts_clear_column_root
  - plate_covers_flange
  - bolt_limits
  - countersink_too_deep
  - steel_limits
  - beam.section_limits
  - column.section_limits
  - least_edges
  - least_spacings
  - flange.least_edges
results:
  M_j_Rd: "true"
  F_tr_Rd: "true"
  row_limit: "true"
  S_j_ini: "true"
  strength_class: "true"
  stiffness_class: Given(beam.L_span)
reports: [flange.T_mode, plate.T_mode]
load: [M_Ed, V_Ed]
weight: volume

rules:
  # The rows, from the top, in whatever order they were given
  z_listed: {title: Position of a row as listed, unit: mm, formula: "Pick(z_given, other, where=other == row)"}
  z_r: {formula: "Pick(z_given, other, where=Count(z_listed < z_given, row) + 1 == row)", routine: true}
  z_s_other: {title: Position of another shear row, unit: mm, formula: "Pick(z_s, shear_row, where=shear_row == other_shear_row)"}
  has_shear_rows: {title: There are shear rows, formula: Given(z_s)}
  n_tension: {title: Tension rows, formula: "Count(true, other)", routine: true}
  n_shear: {title: Shear rows, formula: "Count(true, shear_row) if has_shear_rows else 0", routine: true}
  z_highest: {title: Highest row, unit: mm, formula: "Min(Least(z_given, other), Least(z_s, shear_row, where=has_shear_rows))", routine: true}
  z_lowest: {title: Lowest row, unit: mm, formula: "Max(Greatest(z_given, other), Greatest(z_s, shear_row, where=has_shear_rows))", routine: true}
  z_inner: {title: First row below the beam's flange, unit: mm, formula: "Least(z_r, row, where=z_r > 0)", routine: true}
  n_1: {formula: n_tension + n_shear}
  n_2: {formula: "2"}
  p_1:
    title: Least spacing of the rows
    routine: true
    formula: >
      Min(Least(Abs(z_listed - z_given), row, other, where=row != other),
      Least(Abs(z_s - z_given), shear_row, other, where=has_shear_rows),
      Least(Abs(z_s - z_s_other), shear_row, other_shear_row, where=shear_row != other_shear_row))
    equivalent: {Abs(z_s - z_given) → z_s - z_given: A shear row above a tension row is refused.}
  p_2: {formula: w}
  e_1: {formula: "Min(s_above + z_highest, beam.h + s_below - z_lowest)"}
  e_2: {formula: e}
  e_column_top: {title: From the highest row to the top of the column, unit: mm, formula: column.s_top + z_highest}

  # The T-stubs
  e: {formula: (b - w) / 2}
  e_c: {title: Edge distance in the column's flange, unit: mm, formula: (column.b_f - w) / 2}
  e_n: {formula: "Min(e, e_c)"}
  e_x: {formula: s_above + z_highest}
  t_stem: {formula: beam.t_w}
  r_fillet: {formula: sqrt(2) * a_w}
  m_x: {document: &standard "EN 1993-1-8:2005", clause: Figure 6.10, formula: -z_highest - 0.8 * sqrt(2) * a_f}
  m_2: {replaces: true, document: *standard, clause: Figure 6.11, formula: z_inner - beam.t_f - 0.8 * sqrt(2) * a_f}
  beside_flange: {replaces: true, formula: z_first == z_inner}
  n_T: {formula: 2 * n_group}
  prying: {formula: "true"}
  L_grip: {formula: t + column.t_f}
  a_c: {formula: a_f}
  sigma_com_Ed: {formula: column.sigma_web}
  L_beam: {formula: beam.L_span}
  at_column_top: {formula: column.s_top < inf}

  beam_shear: {title: Beam in shear, check: beam.section_shear}

  bolts_do_not_punch:
    title: Punching does not limit the bolts
    document: *standard
    clause: Table 3.4
    kind: detailing
    check: F_t_Rd <= Min(B_p_Rd, flange.B_p_Rd)
    message: A bolt would punch through before it reaches the tension that the T-stubs count on.

  c_welds:
    title: Least distance from a bolt to a weld
    unit: mm
    formula: >
      Min((w - t_stem) / 2 - r_fillet,
      Least(Max(-z_given, z_given - beam.t_f), other) - sqrt(2) * a_f,
      Least(z_s - beam.t_f, shear_row, where=has_shear_rows) - sqrt(2) * a_f,
      Least(Max(z_s - beam.h, beam.h - beam.t_f - z_s), shear_row, where=has_shear_rows) - sqrt(2) * a_c,
      beam.h - beam.t_f - Greatest(z_given, other) - sqrt(2) * a_c)
  bolts_clear_welds:
    title: The nuts are clear of the welds
    kind: detailing
    check: d_corners / 2 <= c_welds
  bolts_clear_column_root:
    title: The nuts are clear of the column's root fillets
    check: flange.bolt_clears_web
  plate_covers_flange:
    title: The plate is as wide as the beam
    kind: detailing
    check: beam.b_f <= b
  volume:
    title: Steel in the plate and bolts
    unit: mm3
    formula: b * t * (s_above + beam.h + s_below) + 2 * n_1 * V_bolt

  two_outer_rows:
    refuse: More than one row stands above the beam. Table 6.6 covers one.
    when: Count(z_given < 0, other) > 1
    key: layout.rows
    fix: Keep one row in the extension. Rows are measured down from the top of the beam.
    equivalent: {1 → 1.1: A count is a whole number.}
  row_below_beam:
    refuse: A tension row lies in or below the compression flange.
    when: z_given >= beam.h - beam.t_f
    key: layout.rows
    fix: Move it to shear_rows.
  shear_row_too_high:
    refuse: A shear row stands above a tension row, where it would take tension too.
    when: has_shear_rows and z_s <= z_given
    key: layout.shear_rows
    fix: Move it to rows. Only the lowest rows may be kept for shear.
  beta_too_large:
    refuse: β is at most 2.
    when: beta > 2
    key: beta
    fix: Write 1 for a one-sided joint, 0 for balanced moments, or 2 for opposed ones.
  column_runs_on:
    not_checked: A free end of the column near the joint. The column is taken to run on; if it does not, give column.above.
    when: not Given(column.s_top)
  column_stress:
    not_checked: The column's own stress, taken to be under 0.7 fy so that kwc is 1. Give column.stress to check it.
    when: not Given(column.sigma_web)
  beyond_the_joint:
    not_checked: >
      That the compression flange bears on the plate, rotation capacity (6.4), the greatest spacings of an exposed
      joint, the members away from the joint, and fatigue.

starter:
  name: Eaves joint
  bolt: {size: M16, class: "8.8"}
  beam: {section: IPE 220, grade: S235, span: 6000}
  column: {section: HEB 140, grade: S235}
  plate: {t: 12, b: 140, above: 60, below: 15, grade: S235}
  layout: {gauge: 80, rows: [-30, 40], shear_rows: [180]}
  welds: {flange: 5, web: 3}
  loads: [{name: ULS 1, M: 30, V: 60}]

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
    when: first == row or (is_group and z_first > 0)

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
