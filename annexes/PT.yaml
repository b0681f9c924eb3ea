annex: PT
title: Portugal
document: NP EN 1993-1-8 (edition unknown)
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "NP EN 1993-1-1:2010", evidence: confirmed, source: Steel_Frames; MPT.Net}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: Steel_Frames; MPT.Net}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: MPT.Net}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: weak, source: Steel_Frames}
  f_y: {formula: f_y_product, clause: 3.2.1(1), document: *members, evidence: confirmed, source: Steel_Frames}
  f_u: {formula: f_u_product, clause: 3.2.1(1), document: *members, evidence: confirmed, source: Steel_Frames}
