annex: BE
title: Belgium
note: The 2018 edition of the annex to Part 1-1 was not seen.
document: NBN EN 1993-1-8 ANB (edition unknown)
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "NBN EN 1993-1-1 ANB:2010", evidence: confirmed, source: Belgian notes; LLE4000}
  gamma_M1:
    value: 1.10
    clause: 6.1(1)
    document: *members
    evidence: weak
    source: LLE4000
    note: "A reading of the 2010 annex implies 1.00, and is better supported. The greater value is safe."
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: Belgian notes; LLE4000}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: weak, source: SteelCoefficients; LLE4000}
  gamma_M3: {value: 1.25, clause: Table 2.1, evidence: weak, source: SteelCoefficients; LLE4000}
  gamma_M3_ser: {value: 1.10, clause: Table 2.1, evidence: weak, source: SteelCoefficients; LLE4000}
  gamma_M5: {value: 1.00, clause: Table 2.1, evidence: weak, source: SteelCoefficients}
  gamma_M6_ser: {value: 1.00, clause: Table 2.1, evidence: weak, source: SteelCoefficients}
  gamma_M7: {value: 1.10, clause: Table 2.1, evidence: weak, source: SteelCoefficients}
  f_y: {formula: f_y_product, clause: 3.2.1(1), document: *members, evidence: confirmed, source: Belgian notes}
  f_u: {formula: f_u_product, clause: 3.2.1(1), document: *members, evidence: confirmed, source: Belgian notes}
