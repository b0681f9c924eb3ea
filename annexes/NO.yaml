annex: "NO"
title: Norway
document: "NS-EN 1993-1-8:2005+NA:2009"
unlisted: assumed

rules:
  gamma_M0: {value: 1.05, clause: 6.1(1), document: &members "NS-EN 1993-1-1/NA:2015", evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M1: {value: 1.05, clause: 6.1(1), document: *members, evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: weak, source: BoltandSteelCapacity}
  alpha_cc: {value: 0.85, clause: 3.1.6(1), document: NS-EN 1992-1-1/NA, evidence: recalled}
