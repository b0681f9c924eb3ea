part: pin_in_shear
title: A pin in double shear

needs:
  d: mm
  f_yp: MPa
  f_up: MPa
  t_inner: mm
  t_outer: mm
  c_gap: mm
  F_pin_Ed: kN
  F_pin_Ed_ser: kN
  replaceable: condition

checks: [pin_shear, pin_bending, pin_shear_and_bending, pin_bending_in_service]
