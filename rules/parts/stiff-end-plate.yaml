part: stiff_end_plate
title: A flush or extended end plate on a beam, bent by its rows of bolts
document: Geometry
evidence: derived

needs:
  bolts: {like: bolt}
  plate: {like: plate}
  beam: {part: rolled_section}
  other: axis
  shear_row: axis
  z_given: {title: Positions of the tension rows, unit: mm}
  z_s: {title: Positions of the shear rows, unit: mm}
  b: mm
  w: mm
  s_above: {title: Projection above the beam, unit: mm}
  s_below: mm
  a_f: mm
  a_w: {title: Throat of the web's welds, unit: mm}
  a_c: mm
  e_n: mm
  exposure: word
  prying: condition
  t_stub_method: word

parts:
  layout: {is: rows_of_two, main: true}
  steel: {is: steel_plate, main: true}
  holes: {is: drilled_ply, main: true, with: {e_2: e, p_2: w, stagger: 0*mm, in_compression: "false"}}
  rows:
    is: t_stub_rows
    main: true
    with: {t_stem: t_wb, r_fillet: sqrt(2) * a_w, z_top_end: -inf, z_bottom_end: inf}
  lower_row: {is: lower_t_stub, main: true, with: {l_free_below: h_b + s_below - z_lower}}
  plate:
    is: t_stub_modes
    title: End plate
    shares: [bolts, row, t, f_y, l_eff_cp, l_eff_nc, l_eff_row, n_T, prying, t_stub_method]
    with: {m: m_x if outside_flange else m, e_n: e_x if outside_flange else e_n}

supplies:
  l_cp_alone: l_cp_6
  l_nc_alone: l_nc_6
  l_cp_in_group: l_cp_6_g
  l_nc_in_group: l_nc_6_g
  x_outer: -z_highest
  x_beside: z_inner - t_fb

checks: [single_lap_washers]
reports: [plate.T_mode]

rules:
  e: (b - w) / 2
  e_1: {routine: true, formula: "Min(e_x, h_b + s_below - z_lowest)"}
  e_x: {routine: true, formula: s_above + z_highest}
  m_x: {document: &standard "EN 1993-1-8:2005", clause: Figure 6.10, formula: m_outer}
  m_2: {document: *standard, clause: Figure 6.11, formula: m_beside}
  c_welds:
    title: Least distance from a bolt to a weld
    routine: true
    unit: mm
    formula: >
      Min((w - t_stem) / 2 - r_fillet,
      Least(Max(-z_given, z_given - t_fb), other) - sqrt(2) * a_f,
      Least(z_s - t_fb, shear_row, where=has_shear_rows) - sqrt(2) * a_f,
      Least(Max(z_s - h_b, h_b - t_fb - z_s), shear_row, where=has_shear_rows) - sqrt(2) * a_c,
      h_b - t_fb - Greatest(z_given, other) - sqrt(2) * a_c)

  bolts_clear_welds:
    title: Clearance of the nuts from the welds
    kind: detailing
    check: d_corners / 2 <= c_welds
  flange_reaches_outer_row:
    title: The bolts of the extension lie within the width of the beam's flange
    kind: detailing
    applies: z_highest < 0
    requires:
      w <= b_fb: >
        At a gauge of {w}, the bolts above the beam lie beyond the tips of its flange, which is {b_fb} wide. Table 6.6 has
        no pattern for that. Reduce layout.gauge.
    check: w <= b_fb
  plate_covers_flange:
    title: Width of the plate, against the beam's flange
    kind: detailing
    check: b_fb <= b

private:
  beside_flange:
    document: P398 guide
    clause: Tables 2.2, 2.3
    note: A flange stiffens the row beside it only if it is at least 1.33 times as wide as the gauge.
    jumps: The guide counts a flange in full or not at all.
    formula: z_first == z_inner and b_fb >= 1.33 * w
  outside_flange: z_first < 0
  single_lap_row: not has_p_1
