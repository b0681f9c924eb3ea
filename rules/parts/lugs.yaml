part: lugs
title: The plates that a pin passes through

needs:
  plates: {like: plate}
  n_ply: number
  lug: word
  a_lug: mm
  c_lug: mm
  d: mm
  d_0: mm
  f_yp: MPa
  F_pin_Ed: kN
  F_pin_Ed_ser: kN
  replaceable: condition

parts:
  steel: {is: steel_plate, main: true}

checks: [pin_bearing, lug_end, lug_side, lug_thickness, pin_bearing_in_service, pin_contact, lug_hole]
