annex: FI
title: Finland
document: Finnish annex to EN 1993-1-8 (2019)
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members Finnish annex to EN 1993-1-1 (2019), evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: recalled}
  gamma_M3: {value: 1.25, clause: Table 2.1, evidence: recalled}
  gamma_M3_ser: {value: 1.10, clause: Table 2.1, evidence: recalled}
  gamma_M5: {value: 1.00, clause: Table 2.1, evidence: recalled}
  gamma_M6_ser: {value: 1.00, clause: Table 2.1, evidence: recalled}
  gamma_M7: {value: 1.10, clause: Table 2.1, evidence: recalled}
  alpha_cc: {value: 0.85, clause: 3.1.6(1), document: Finnish annex to EN 1992-1-1, evidence: recalled}
  recommended_bolt_class:
    title: Bolt class recommended in Finland
    clause: 3.1.1(3)
    kind: advice
    evidence: recalled
    applies: Given(bolt_class)
    check: bolt_class in ('8.8', '10.9')
    message: Only classes 8.8 and 10.9 are recommended.
