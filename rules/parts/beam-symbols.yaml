part: beam_symbols
title: A beam, under the symbols that the clauses of a joint give it

needs:
  beam: {part: rolled_section}

supplies:
  h_b: beam.h
  b_fb: beam.b_f
  t_fb: beam.t_f
  t_wb: beam.t_w
  r_b: beam.r
  d_wb: beam.d_c
  A_vb: beam.A_v
  I_b: beam.I_y
  f_y_wb: beam.f_y
  N_b_pl_Rd: beam.N_pl_Rd
  M_b_pl_Rd: beam.M_pl_Rd
  M_b_c_Rd: beam.M_c_Rd
  M_b_V_Rd: beam.M_V_Rd
  rho_V_b: beam.rho_V
  has_notch: beam.notched
  l_notch: beam.l_n
  d_notch_top: beam.d_nt
  d_notch_bottom: beam.d_nb
  is_restrained: beam.restrained
