part: column_flange
title: The flange of an unstiffened rolled column, bolted to an end plate

needs:
  bolts: {like: bolt}
  column: {part: rolled_section}
  row: axis
  z_r: mm
  z_highest: {title: Position of the highest row, unit: mm}
  z_top_end: {title: Position of the top of the column, unit: mm}
  z_lower: {title: Position of the lower row, unit: mm}
  l_free_below: mm
  n_1: number
  n_2: number
  p_1: mm
  p_2: mm
  w: mm
  e: mm
  e_n: mm
  stagger: mm
  exposure: word
  in_compression: condition
  single_lap_row: condition
  prying: condition
  t_stub_method: word

parts:
  rows: {is: unstiffened_flange, main: true, with: {z_bottom_end: inf}}
  lower_row: {is: lower_t_stub, main: true}
  holes: {is: drilled_ply, main: true}

supplies:
  t: column.t_f
  f_y: column.f_y
  f_u: column.f_u
  t_stem: column.t_w
  r_fillet: column.r
  e_1: z_highest - z_top_end
  e_2: e
