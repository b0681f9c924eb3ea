annex: PL
title: Poland
document: PN-EN 1993-1-8 (edition unknown)
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "PN-EN 1993-1-1:2006/NA:2010", evidence: confirmed, source: Polish library; MPT.Net}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: Polish library; MPT.Net}
  gamma_M2_net:
    value: 1.25
    clause: 6.1(1)
    document: *members
    evidence: weak
    source: Polish library; AnnexId
    note: "MPT.Net gives 1.10, and min(1.1, 0.9 fu/fy) is recalled. The greater value is safe."
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: weak, source: Polish library}
