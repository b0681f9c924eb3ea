part: t_stub_modes
title: An equivalent T-stub whose effective lengths are known

needs:
  bolts: {like: bolt}
  row: axis
  t: mm
  f_y: MPa
  m: mm
  e_n: mm
  l_eff_cp: mm
  l_eff_nc: mm
  n_T: number
  prying: condition
  t_stub_method: word
may_be_given: [l_eff_row]
