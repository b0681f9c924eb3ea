annex: EN
title: Recommended values
note: Every other annex starts from these.
document: EN 1993-1-8:2005

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "EN 1993-1-1:2005", evidence: confirmed, source: eurocodepy; MPT.Net}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: eurocodepy; MPT.Net}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: eurocodepy; MPT.Net}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: eurocodepy; pamd-eurocodes}
  gamma_M3: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: eurocodepy; pamd-eurocodes}
  gamma_M3_ser: {value: 1.10, clause: Table 2.1, evidence: confirmed, source: eurocodepy; pamd-eurocodes}
  gamma_M5: {value: 1.00, clause: Table 2.1, evidence: confirmed, source: eurocodepy; pamd-eurocodes}
  gamma_M6_ser: {value: 1.00, clause: Table 2.1, evidence: confirmed, source: eurocodepy; pamd-eurocodes}
  gamma_M7: {value: 1.10, clause: Table 2.1, evidence: confirmed, source: eurocodepy; pamd-eurocodes}
  f_y:
    formula: f_y_table
    clause: 3.2.1(1)
    document: *members
    evidence: confirmed
    source: Blueprints
    note: The standard recommends neither source. Table 3.1 is taken.
  f_u: {formula: f_u_table, clause: 3.2.1(1), document: *members, evidence: confirmed, source: Blueprints}
  gamma_Mu: {value: 1.10, clause: tying, document: MSB5 guide, evidence: confirmed, source: MSB5; P358}
  k_triangle: {value: 1.9, clause: 6.2.7.2(9), evidence: confirmed, source: SSB11}
  triangle_applies: {value: "true", clause: 6.2.7.2(9), evidence: confirmed, source: SSB11}
  gamma_C: {value: 1.5, clause: Table 2.1N, document: "EN 1992-1-1:2004", evidence: confirmed, source: MSB5}
  alpha_cc: {value: 1.0, clause: 3.1.6(1), document: "EN 1992-1-1:2004", evidence: confirmed, source: MSB5}
