annex: CLIENT
title: Client specification S-7
extends: UK

rules:
  gamma_M2: {value: 1.35, clause: "4.1"}
  F_t_Rd:
    clause: "4.2"
    formula: F_t_Rd * 8 / 9
    examples:
      - {given: {size: M20, bolt_class: 8.8}, expect: 116.15}
  least_bolt_size:
    title: Smallest bolt
    clause: "4.3"
    kind: detailing
    applies: Given(d)
    check: 16*mm <= d
