annex: IT
title: Italy (the national code NTC 2018)
document: NTC 2018
unlisted: assumed
warning: The Italian values are those of the national code NTC 2018, not of an annex to UNI EN 1993.

inputs:
  controlled_tightening: {title: The preload is applied under control, type: flag, default: "false"}

rules:
  gamma_M0: {value: 1.05, clause: Tab. 4.2.VII, document: &members NTC 2018, evidence: confirmed, source: NTC summary}
  gamma_M1: {value: 1.05, clause: Tab. 4.2.VII, document: *members, evidence: confirmed, source: NTC summary}
  gamma_M2_net: {value: 1.25, clause: Tab. 4.2.VII, document: *members, evidence: confirmed, source: NTC summary}
  gamma_M2: {value: 1.25, clause: Tab. 4.2.XIV, evidence: confirmed, source: NTC transcription}
  gamma_M3: {value: 1.25, clause: Tab. 4.2.XIV, evidence: confirmed, source: NTC transcription}
  gamma_M3_ser: {value: 1.10, clause: Tab. 4.2.XIV, evidence: confirmed, source: NTC transcription}
  gamma_M6_ser: {value: 1.00, clause: Tab. 4.2.XIV, evidence: confirmed, source: NTC transcription}
  gamma_M7:
    clause: Tab. 4.2.XIV
    evidence: confirmed
    source: NTC transcription
    formula: 1.00 if controlled_tightening else 1.10
  F_p_C:
    clause: 4.2.8.1.1
    evidence: confirmed
    source: NTC transcription
    note: The design preload enters the slip resistance.
    formula: F_p_full / gamma_M7
  k_1:
    clause: 4.2.8.1.1
    evidence: confirmed
    source: NTC transcription
    note: An edge bolt has no term for p2. It is kept where the edge is farther than the next line, which is safe.
    cases:
      edge_bolt and has_p_2 and e_2 > L: Min(k_1_edge, k_1_inner, 2.5)
      edge_bolt: Min(k_1_edge, 2.5)
      has_p_2: Min(k_1_inner, 2.5)
      otherwise: "2.5"
  alpha_cc: {value: 0.85, clause: concrete, document: NTC 2018, evidence: recalled}
  f_y:
    clause: Tab. 4.2.I
    evidence: confirmed
    source: NTC transcription
    formula: f_y_ntc if grade in ('S235', 'S275', 'S355') else f_y_other
  f_y_ntc:
    title: Yield strength by the Italian code
    clause: Tab. 4.2.I
    unit: MPa
    evidence: confirmed
    source: NTC transcription
    requires:
      t >= 3*mm: Steel of {t} is thinner than the 3 mm at which EN 1993-1-1 starts.
    table:
      by: [grade, t]
      up_to: [40 mm, 80 mm]
      rows: {S235: [235, 215], S275: [275, 255], S355: [355, 335]}
  f_y_other: {title: Yield strength of another grade, unit: MPa, evidence: assumed, formula: f_y_table}
  f_u:
    clause: Tab. 4.2.I
    evidence: confirmed
    source: NTC transcription
    formula: f_u_ntc if grade in ('S235', 'S275', 'S355') else f_u_other
  f_u_ntc:
    title: Ultimate strength by the Italian code
    clause: Tab. 4.2.I
    unit: MPa
    evidence: confirmed
    source: NTC transcription
    requires:
      t >= 3*mm: Steel of {t} is thinner than the 3 mm at which EN 1993-1-1 starts.
    table:
      by: [grade, t]
      up_to: [40 mm, 80 mm]
      rows: {S235: [360, 360], S275: [430, 410], S355: [510, 470]}
  f_u_other: {title: Ultimate strength of another grade, unit: MPa, evidence: assumed, formula: f_u_table}
