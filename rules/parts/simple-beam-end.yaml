part: simple_beam_end
title: The end of a simply supported beam, with or without notches

needs:
  beam: {part: supported_beam}
  V_Ed: kN
  F_tie: {title: Tying force, unit: kN}
  h_p: mm
  z_notch: mm
  f_y_V_end: MPa

parts:
  beam_symbols: {is: beam_symbols, main: true}

checks: [notch_checks, plate_depth, pushing_tie, shear_with_tie, beyond_simple_joint]
