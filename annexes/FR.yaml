annex: FR
title: France
document: "NF EN 1993-1-8/NA:2007"
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "NF EN 1993-1-1/NA:2013", evidence: weak, source: ourocode; AnnexId}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: weak, source: ourocode; AnnexId}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: weak, source: ourocode; AnnexId}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: weak, source: ourocode; AnnexId}
  gamma_M3:
    value: 1.25
    clause: Table 2.1
    evidence: weak
    source: ourocode; SteelCoefficients
    note: "The sources give 1.10 here and 1.25 in service, the reverse of the EN. 1.25 for both is safe either way."
  gamma_M3_ser: {value: 1.25, clause: Table 2.1, evidence: weak, source: ourocode; SteelCoefficients}
  gamma_M5: {value: 1.00, clause: Table 2.1, evidence: weak, source: ourocode; SteelCoefficients}
  gamma_M6_ser: {value: 1.00, clause: Table 2.1, evidence: weak, source: ourocode; SteelCoefficients}
  gamma_M7: {value: 1.10, clause: Table 2.1, evidence: weak, source: ourocode; SteelCoefficients}
