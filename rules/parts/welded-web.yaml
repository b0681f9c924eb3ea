part: welded_web
title: The web of a beam, welded to a partial-depth end plate
document: MSB5 guide
evidence: confirmed

needs:
  beam: {part: supported_beam}
  h_p: mm
  V_Ed: kN
  F_tie: {title: Tying force, unit: kN}

parts:
  beam_symbols: {is: beam_symbols, main: true}

uses:
  web:
    title: beam's web
    with: {f_y: beam.f_y, A_v: A_v_end}
  strip:
    title: web along the plate
    with: {f_y: beam.f_y, A_v: 0.9 * h_p * t_wb}

supplies: {f_y_V_end: web.f_y_V_d}

rules:
  web_shear:
    title: Beam's web along the plate
    clause: end plates
    evidence: recalled
    note: The 0.9 on the area is recalled from SCI P358. MSB5 counts the whole area, which is less safe.
    applies: V_Ed != 0
    check: Abs(V_Ed) <= strip.V_pl_Rd
  beam_shear: {title: Beam's end in shear, check: web.section_plastic_shear}
  tie_web:
    title: Beam's web, tying
    clause: tying
    applies: F_tie > 0
    check: F_tie <= t_wb * h_p * beam.f_u / gamma_Mu
