annex: ES
title: Spain (the national code Código Estructural)
document: "Código Estructural (2021), Anejo 26"
unlisted: assumed
warning: The Spanish values are those of the national code Código Estructural, not of an annex to UNE-EN 1993.

rules:
  gamma_M0: {value: 1.05, clause: 6.1(1), document: &members "Código Estructural (2021), Anejo 22", evidence: weak, source: Concreta}
  gamma_M1: {value: 1.05, clause: 6.1(1), document: *members, evidence: weak, source: Concreta}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: recalled}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: weak, source: Concreta}
  gamma_M3: {value: 1.25, clause: Table 2.1, evidence: recalled}
  gamma_M3_ser: {value: 1.10, clause: Table 2.1, evidence: recalled}
