type: plate_on_tube
title: The least type that has a plate on a hollow section
inputs:
  tube: {like: hollow_section, scope: tube}
  plate: {like: plate, keys: {length: {unit: mm}}}
  across: {type: flag}
  opposed: {type: flag}
loads:
  N: {unit: kN}
  M: {unit: kNm, default: "0"}
  N0: {unit: kN}
parts:
  tube: {is: hollow_section}
  wall:
    is: plate_on_hollow
    with: {chord: tube, is_transverse: across, is_opposed: opposed, l_plate: length, t_i: t, f_yi: f_y, N_Ed: N, M_Ed: M,
           N_0a: N0, N_0b: N0, M_0_Ed: 0*kNm, M_0_op: 0*kNm}
