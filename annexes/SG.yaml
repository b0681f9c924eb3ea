annex: SG
title: Singapore
document: NA to SS EN 1993-1-8 (edition unknown)
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members NA to SS EN 1993-1-1 (edition unknown), evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M2_net: {value: 1.10, clause: 6.1(1), document: *members, evidence: confirmed, source: STAAD help; MPT.Net}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: recalled}
