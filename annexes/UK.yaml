annex: UK
title: United Kingdom
document: "NA to BS EN 1993-1-8:2005 (2008)"
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "NA+A1:2014 to BS EN 1993-1-1", evidence: confirmed, source: SCI notes; MPT.Net}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: SCI notes; MPT.Net}
  gamma_M2_net: {value: 1.10, clause: 6.1(1), document: *members, evidence: confirmed, source: P358; MPT.Net}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: SCI notes; P358}
  gamma_M3: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: SCI notes; P358}
  gamma_M3_ser: {value: 1.10, clause: Table 2.1, evidence: confirmed, source: SCI notes; P358}
  gamma_M5: {value: 1.00, clause: Table 2.1, evidence: weak, source: SteelCoefficients}
  gamma_M6_ser: {value: 1.00, clause: Table 2.1, evidence: weak, source: SteelCoefficients}
  gamma_M7:
    value: 1.10
    clause: Table 2.1
    evidence: weak
    source: SteelCoefficients
    note: Recalled as 1.00. The greater value gives the lower preload.
  f_y: {formula: f_y_product, clause: 3.2.1(1), document: *members, evidence: confirmed, source: SCI notes; steelsnakes}
  f_u: {formula: f_u_product, clause: 3.2.1(1), document: *members, evidence: confirmed, source: SCI notes; steelsnakes}
  gamma_Mu: {value: 1.10, clause: tying, document: P358 guide, evidence: confirmed, source: P358}
  alpha_cc: {value: 0.85, clause: 3.1.6(1), document: NA to BS EN 1992-1-1, evidence: confirmed, source: P358}
  gamma_C: {value: 1.5, clause: Table 2.1N, document: NA to BS EN 1992-1-1, evidence: confirmed, source: P358}
  triangle_applies:
    clause: 6.2.7.2(9)
    evidence: recalled
    note: The limit is waived where the end plate or the column's flange is thin enough to yield.
    formula: Min(t * sqrt(f_y), t_fc * sqrt(f_y_wc)) > d / 1.9 * sqrt(f_ub)
