type: hanger
title: A stiff plate that hangs on a ring of bolts
document: Office standard S-3

axes:
  bolt: {title: bolt, count: n_b}

inputs:
  bolt: {like: bolt}
  plate: {like: plate}
  count: {title: Number of bolts, symbol: n_b, type: count, stock: [3, 4, 6, 8]}
  ring: {title: Diameter of the ring, symbol: d_ring, unit: mm}

loads:
  N: {title: Pull, unit: kN, default: "0"}

checks: [bolt_tension, punching, hole_limits, steel_limits]
load: N
weight: volume

rules:
  F_t_Ed:
    replaces: true
    clause: "2"
    note: A fifth is added for prying.
    formula: 1.2 * N / n_b
  volume: {title: Steel in the bolts, unit: mm3, formula: n_b * V_bolt}
  angle_of_bolt: {title: Angle round the ring, formula: 2 * pi * bolt / n_b}
  plate_bending:
    not_checked: Bending of the plate.

sketch:
  - {draw: circle, at: [0, 0, d_ring + 4 * d], style: part}
  - {draw: circle, at: [d_ring / 2 * cos(angle_of_bolt), d_ring / 2 * sin(angle_of_bolt), d_0], label: "{bolt}"}
  - {draw: dimension, at: [-d_ring / 2, 0, d_ring / 2, 0], key: ring}

starter:
  bolt: {size: M16, class: 8.8}
  plate: {t: 20, grade: S275}
  count: 4
  ring: 160
  loads: [{N: 200}]

examples:
  - title: Four M16 share 240 kN, and each resists 90.43 kN
    expect: {F_t_Ed: 60.0, bolt_tension: 0.663}
