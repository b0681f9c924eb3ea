annex: DK
title: Denmark
note: "γ0 is taken as 1.0, as in ordinary load combinations. That γ3 multiplies the factors other than γM0 is recalled."
document: "DS/EN 1993-1-8 DK NA:2019"
unlisted: assumed

inputs:
  inspection: {title: Level of inspection, choices: [extended, normal, reduced], default: normal}

rules:
  gamma_M0: {formula: 1.10 * gamma_3, clause: 6.1(1), document: &members "DS/EN 1993-1-1 DK NA:2019", evidence: confirmed, source: Danish programs; MPT.Net}
  gamma_M1: {formula: 1.20 * gamma_3, clause: 6.1(1), document: *members, evidence: confirmed, source: Danish programs; MPT.Net}
  gamma_M2_net: {formula: 1.35 * gamma_3, clause: 6.1(1), document: *members, evidence: confirmed, source: MPT.Net}
  gamma_M2: {formula: 1.35 * gamma_3, clause: Table 2.1, evidence: weak, source: SteelProp}
  gamma_M3: {formula: 1.35 * gamma_3, clause: Table 2.1, evidence: weak, source: SteelProp}
  gamma_M3_ser: {formula: 1.20 * gamma_3, clause: Table 2.1, evidence: weak, source: SteelProp}
  gamma_M5: {formula: 1.35 * gamma_3, clause: Table 2.1, evidence: weak, source: SteelProp}
  gamma_M6_ser: {formula: 1.10 * gamma_3, clause: Table 2.1, evidence: recalled}
  gamma_M7: {formula: 1.20 * gamma_3, clause: Table 2.1, evidence: weak, source: SteelProp}
  gamma_3:
    title: Factor for the level of inspection
    document: *members
    clause: 6.1(1)
    national: true
    evidence: weak
    source: Danish programs
    table:
      by: inspection
      rows: {extended: 0.95, normal: 1.00, reduced: 1.10}
  extended_inspection:
    warn: It is not known whether the current Danish steel rules allow the factor of 0.95 for extended inspection.
    when: inspection == 'extended'
