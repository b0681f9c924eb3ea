title: Worked designs of the type splice
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: splice

examples:
  - title: Design 0
    design:
      type: splice
      bolt: {size: M27, class: 8.8, hole: long_slot_across}
      plate: {t: 8, grade: S275, b: 1045}
      exposure: weathering
      covers: {count: 2, t: 6, grade: S460}
      layout: {n1: 6, n2: 5, e1: 145, e2: 114, p1: 148, p2: 178}
      loads: [{N: -791}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: 0.079744, bearing: 0.23657, gross_section: 0.38535, buckling_between_bolts: 0.20822, greatest_edge_distance: 1.3320}
  - title: Design 1
    design:
      type: splice
      bolt: {size: M14, class: 10.9, hole: oversized, category: B, mu: 0.45}
      plate: {t: 6, grade: S355, b: 211}
      exposure: weathering
      covers: {count: 1, t: 16, grade: S355, b: 125}
      layout: {n1: 1, n2: 2, e1: 21, e2: 20, p1: 70, p2: 75, stagger: 30}
      loads: [{N: 267, N_ser: 75}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 7.7207}
  - title: Design 3
    design:
      type: splice
      bolt: {size: M14, class: 10.9, category: C, d0: 16, friction_class: D}
      plate: {t: 8, grade: S275}
      layout: {n1: 1, n2: 2, e1: 48, e2: 32, p1: 50, p2: 38}
      loads: [{N: -871, N_ser: 83}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 7.5356, net_section: not_applicable}
  - title: Design 9
    design:
      type: splice
      bolt: {size: M20, class: 10.9, hole: short_slot_across, category: B, friction_class: A}
      plate: {t: 20, grade: S275}
      exposure: weathering
      packing: 6
      layout: {n1: 6, n2: 4, e1: 30, e2: 52, p1: 118, p2: 101, stagger: 89}
      loads: [{N: 252, N_ser: 94}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {net_section: 0.13160, greatest_spacing: 0.67429}
  - title: Design 14
    design:
      type: splice
      bolt: {size: M12, class: 10.9, cut_threads: true, category: C, mu: 0.45}
      plate: {t: 8, grade: S275, b: 116}
      exposure: weathering
      layout: {n1: 6, n2: 2, e1: 21, e2: 29, p1: 43, p2: 33}
      loads: [{N: 808}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {net_section: 4.5705}
  - title: Design 15
    design:
      type: splice
      bolt: {size: M14, class: 4.6, hole: oversized, countersink: 3}
      plate: {t: 6, grade: S275}
      covers: {count: 2, t: 16, grade: S355}
      layout: {n1: 2, n2: 2, e1: 61, e2: 25, p1: 59, p2: 52}
      loads: [{N: 345, N_ser: 503}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 1.7018, gross_section: 2.2959, net_section: 2.7312, block_tearing: 1.8481, volume: 7.5734e+05}
  - title: Design 20
    design:
      type: splice
      bolt: {size: M24, class: 5.6, countersink: 3, category: B, friction_class: D}
      plate: {t: 12, grade: S275}
      layout: {n1: 3, n2: 3, e1: 34, e2: 51, p1: 58, p2: 65}
      loads: [{N: -268, N_ser: 429}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 0.38663, buckling_between_bolts: not_applicable}
  - title: Design 25
    design:
      type: splice
      bolt: {size: M20, class: 4.6, threads_in_shear_plane: false, countersink: 5}
      plate: {t: 12, grade: S275}
      layout: {n1: 1, n2: 4, e1: 56, e2: 38, p1: 61, p2: 58, stagger: 29}
      loads: [{N: 269, N_ser: 310}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 0.68594, gross_section: 0.36519, net_section: 0.44004, block_tearing: 0.47228, least_staggered_gauge: 0.45517, volume: 5.8463e+05}
  - title: Design 29
    design:
      type: splice
      bolt: {size: M22, class: 4.8, hole: long_slot_along, cut_threads: true, category: B, mu: 0.45}
      plate: {t: 6, grade: S275}
      exposure: weathering
      covers: {count: 2, t: 8, grade: S275}
      layout: {n1: 1, n2: 3, e1: 136, e2: 55, p1: 186, p2: 143}
      loads: [{N: 206}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {slip: incomplete, block_tearing: 0.33899}
  - title: Design 70
    design:
      type: splice
      bolt: {size: M12, class: 6.8, hole: long_slot_across}
      plate: {t: 8, grade: S355}
      layout: {n1: 3, n2: 3, e1: 73, e2: 28, p1: 86, p2: 65, stagger: 24}
      loads: [{N: 275}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: 1.5204, net_section: 0.97017, least_staggered_gauge: 0.50154}
  - title: Design 82
    design:
      type: splice
      bolt: {size: M14, class: 8.8, category: B, mu: 0.45}
      plate: {t: 6, grade: S275}
      exposure: weathering
      layout: {n1: 3, n2: 1, e1: 37, e2: 22, p1: 34, p2: 49}
      loads: [{N: 295, N_ser: -455}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {slip: 5.7568}
  - title: Design 120
    design:
      type: splice
      bolt: {size: M22, class: 5.8}
      plate: {t: 12, grade: S460}
      exposure: weathering
      packing: 7
      covers: {count: 2, t: 16, grade: S460}
      layout: {n1: 6, n2: 4, e1: 71, e2: 42, p1: 131, p2: 65, stagger: 29}
      loads: [{N: 531, N_ser: -113}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: 0.19852, bearing: 0.085450, greatest_edge_distance: 0.78125, greatest_spacing: 0.77976}
