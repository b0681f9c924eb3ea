part: end_plate_welds
title: The welds of a beam's web to a partial-depth end plate
document: EN 1993-1-8:2005
evidence: confirmed

needs:
  a: mm
  t: {title: Thickness of the web, unit: mm}
  f_y: {title: Yield strength of the web, unit: MPa}
  t_two: {title: Thickness of the plate, unit: mm}
  f_w_one: {title: Design strength of a throat in the web, unit: MPa}
  f_w_two: {title: Design strength of a throat in the plate, unit: MPa}
  l_run: {title: Depth of the plate, unit: mm}
  V_Ed: kN
  F_tie: {title: Tying force, unit: kN}

parts:
  # A tie acts alone, and has its own factor.
  fillets: {is: double_fillet, main: true, with: {t_one: t, N_Ed: 0*kN}}

supplies: {a_rotation: a_end_plate}
checks: [full_strength_weld]

rules:
  tied:
    title: "{part}, tying"
    clause: 4.5.3.2
    applies: F_tie > 0
    check: F_tie <= 2 * l_w * F_w_T_Rd * gamma_M2 / gamma_Mu
