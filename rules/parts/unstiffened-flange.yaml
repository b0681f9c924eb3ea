part: unstiffened_flange
title: A flange in bending, with no stiffener beside its bolts
document: Geometry
evidence: derived

needs:
  bolts: {like: bolt}
  row: axis
  z_r: mm
  z_top_end: {title: Position of the end above the rows, unit: mm}
  z_bottom_end: {title: Position of the end below the rows, unit: mm}
  w: mm
  t_stem: mm
  r_fillet: mm

parts:
  rows: {is: t_stub_rows, main: true}

supplies:
  l_cp_alone: l_cp_4
  l_nc_alone: l_nc_4
  l_cp_in_group: l_cp_4_g
  l_nc_in_group: l_nc_4_g

private:
  beside_flange: "false"
  outside_flange: "false"
  m_2: inf
