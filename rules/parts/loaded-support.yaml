part: loaded_support
title: A supporting web or flange, in local shear and under a tie

needs:
  support: {part: support_plate}
  has_support: {title: The support is described, gives: condition}
  V_Ed: kN
  V_other: {title: Reaction of a beam on the other side, unit: kN}
  F_tie: {title: Tying force, unit: kN}
  b_pull: mm
  h_pull: mm
  d_pull: mm

supplies:
  t_s: support.t
  f_u_s: support.f_u
  d_s: support.d_clear
  V_s_pl_Rd: support.V_pl_Rd
  V_s_net_Rd: support.V_net_Rd

checks: [support_shear, support_tying, support_left_out, support_tying_left_out, other_beam_unused]
