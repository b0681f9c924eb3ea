annex: DE
title: Germany
note: Welds on parts over 40 mm may keep the fu of thinner steel. That relief is not used.
document: "DIN EN 1993-1-8/NA:2010-12"
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "DIN EN 1993-1-1/NA:2018-12", evidence: confirmed, source: eurocodedesign; MPT.Net}
  gamma_M1:
    value: 1.10
    clause: 6.1(1)
    document: *members
    evidence: confirmed
    source: eurocodedesign; MPT.Net
    note: The Orange Book prints 1.0. The greater value is safe.
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: eurocodedesign; MPT.Net}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: Verbindungen; Orange Book}
  gamma_M3: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: Orange Book}
  gamma_M3_ser: {value: 1.10, clause: Table 2.1, evidence: confirmed, source: Orange Book}
  gamma_M5: {value: 1.00, clause: Table 2.1, evidence: recalled}
  gamma_M6_ser: {value: 1.00, clause: Table 2.1, evidence: recalled}
  gamma_M7: {value: 1.10, clause: Table 2.1, evidence: recalled}
  f_y:
    formula: f_y_table
    clause: 3.2.1(1)
    document: *members
    evidence: confirmed
    source: Orange Book
    note: The annex allows the product standard too.
  f_u: {formula: f_u_table, clause: 3.2.1(1), document: *members, evidence: confirmed, source: Orange Book}
  alpha_cc: {value: 0.85, clause: 3.1.6(1), document: DIN EN 1992-1-1/NA, evidence: recalled}
  beta_w:
    clause: Table 4.1
    evidence: confirmed
    source: Verbindungen; DIN commentary
    cases:
      not Given(grade): "1.0"
      grade in ('S420', 'S420N', 'S420M'): "0.88"
      grade in ('S460', 'S460N', 'S460M', 'S460Q'): "0.85"
      otherwise: beta_w_table
  a_least:
    clause: 4.5.2 (NA.1)
    evidence: confirmed
    source: DIN commentary; Kehlnaht note
    note: Suitable welding conditions may justify less, down to 5 mm from a thickness of 30 mm. That is not used.
    formula: Max(5*mm if t_thicker >= 30*mm else 3*mm, sqrt(t_thicker * mm) - 0.5*mm)
  permitted_bolt_class:
    title: Bolt class allowed in Germany
    clause: 3.1.1(3)
    kind: detailing
    evidence: recalled
    applies: Given(bolt_class)
    check: bolt_class in ('4.6', '5.6', '8.8', '10.9')
    message: Class {bolt_class} is not allowed. Use 4.6, 5.6, 8.8 or 10.9.
