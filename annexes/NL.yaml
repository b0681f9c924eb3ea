annex: NL
title: Netherlands
document: "NEN-EN 1993-1-8/NB:2011"
unlisted: assumed

rules:
  gamma_M0: {value: 1.00, clause: 6.1(1), document: &members "NEN-EN 1993-1-1/NB:2016", evidence: confirmed, source: OpenAEC}
  gamma_M1: {value: 1.00, clause: 6.1(1), document: *members, evidence: confirmed, source: OpenAEC}
  gamma_M2_net: {value: 1.25, clause: 6.1(1), document: *members, evidence: confirmed, source: OpenAEC}
  gamma_M2: {value: 1.25, clause: Table 2.1, evidence: confirmed, source: OpenAEC}
  f_y: {formula: f_y_table if t <= 80*mm else f_y_product, clause: 3.2.1(1), document: *members, evidence: weak, source: OpenAEC}
  f_u: {formula: f_u_table if t <= 80*mm else f_u_product, clause: 3.2.1(1), document: *members, evidence: weak, source: OpenAEC}
  k_triangle:
    value: 1.8
    clause: 6.2.7.2(9)
    evidence: weak
    note: Seen only in public code of unknown origin. It is the safer value.
  permitted_bolt_class:
    title: Bolt class allowed in the Netherlands
    clause: 3.1.1(3)
    kind: detailing
    evidence: weak
    source: OpenAEC
    applies: Given(bolt_class)
    check: bolt_class not in ('4.8', '5.8')
    message: Class {bolt_class} is not allowed.
