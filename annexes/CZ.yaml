annex: CZ
title: Czechia
note: The source says that the recommended factors hold throughout. Those of Part 1-8 were not seen one by one.
document: ČSN EN 1993-1-8/NA (edition unknown)
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members ČSN EN 1993-1-1/NA (edition unknown), evidence: confirmed, source: steelcalc}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: steelcalc}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: steelcalc}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: steelcalc}
  gamma_M3: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: steelcalc}
  gamma_M3_ser: {value: 1.10, clause: Table 2.1, evidence: confirmed, source: steelcalc}
  gamma_M5: {value: 1.00, clause: Table 2.1, evidence: confirmed, source: steelcalc}
  gamma_M6_ser: {value: 1.00, clause: Table 2.1, evidence: confirmed, source: steelcalc}
  gamma_M7: {value: 1.10, clause: Table 2.1, evidence: confirmed, source: steelcalc}
