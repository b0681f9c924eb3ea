part: t_stub_rows
title: Rows of two bolts through a flange or plate that bends about its web
note: Positions run down from any level. An end that runs on lies at an infinite one.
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

checks: [bolt_clears_web]

private:
  n_T: 2 * n_group
  e_first: {routine: true, formula: z_first - z_top_end}
  e_last: {routine: true, formula: z_bottom_end - z_r}
